package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The settings of the plot, which every node has. */
class PlotSettingsTest extends NodeTestBase {
  private static final String UNITS = "hours,failed\n1,1\n2,0\n3,1\n4,1\n5,0\n";

  @ParameterizedTest
  @MethodSource(Nodes.ALL)
  void reachViewAndImage(String factory) throws Exception {
    try (Workflow own = Workflow.ownOf(factory)) {
      WorkflowNode node =
          own.node(factory)
              .set("plotSettings/title", "For the report", "plotSettings/imageWidth", 640)
              .execute();

      assertThat(node.view()).contains("\"title\":\"For the report\"");
      assertThat(ByteBuffer.wrap(node.image()).getInt(16)).as("the PNG's width").isEqualTo(640);
    }
  }

  @Test
  void turnSurvivalIntoTheShareFailedAndHideParts() throws Exception {
    WorkflowNode node = survivalOf(UNITS);
    assertThat(node.execute().view()).contains("pointwise interval", "\"atRisk\":{");

    node.set(
        "plotSettings/shareFailed",
        true,
        "plotSettings/intervals",
        false,
        "plotSettings/atRisk",
        false);

    assertThat(node.execute().view())
        .contains("\"label\":\"Share failed\"")
        .doesNotContain("pointwise interval", "\"atRisk\":{");
  }

  @Test
  void imageSizeIsCheckedBeforeExecution() throws Exception {
    assertThat(survivalOf(UNITS).set("plotSettings/imageWidth", 20).message())
        .contains("The image width must be 100 to 8000 pixels, not 20.");
  }
}
