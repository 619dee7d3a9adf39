package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.property.ValueFormatHandler;

class NumberFormatTest {
  @Test
  void aSavedTableShowsItsSmallPValues() throws Exception {
    String compare = "org.residua.knime.compare.SurvivalComparisonNodeFactory";
    try (Workflow workflow = Workflow.ownOf(compare)) {
      workflow.node(compare).execute();
      try (Workflow saved = workflow.saveAndReload()) {
        ResultTable test = saved.node(compare).table("Test");
        ValueFormatHandler format = test.spec("P-value").getValueFormatHandler();

        assertThat(
                Stream.of(3e-11, 1.23456e-300, 0.045974, 1.0, 0.0)
                    .map(value -> format.getPlaintext(new DoubleCell(value))))
            .containsExactly("3e-11", "1.235e-300", "0.04597", "1", "0");
        assertThat(format.get(new DoubleCell(3e-11))).contains(">3e-11<");
        assertThat(test.spec("Chi-square").getValueFormatHandler()).isNull();
      }
    }
  }
}
