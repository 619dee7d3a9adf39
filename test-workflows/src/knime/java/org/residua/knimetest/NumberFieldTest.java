package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * When the focus leaves a number field, KNIME silently moves its value inside the field's limits: a
 * significance level of 5 would become 0.9. So fields have none, and the analysis refuses the
 * value.
 */
class NumberFieldTest extends NodeTestBase {
  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void hasNoLimitsButThoseOfItsType(String factory) throws Exception {
    JsonNode layout = workflow.add(factory).dialog().get("ui_schema");

    for (JsonNode limit : layout.findValues("parameters")) {
      assertThat(limit.path("min").asDouble(Integer.MIN_VALUE))
          .isLessThanOrEqualTo(Integer.MIN_VALUE);
      assertThat(limit.path("max").asDouble(Integer.MAX_VALUE))
          .isGreaterThanOrEqualTo(Integer.MAX_VALUE);
    }
    assertThat(layout.findValues("parameters")).as("the limits of the image width").isNotEmpty();
  }
}
