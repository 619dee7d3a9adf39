package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KernelQuantileNodeTest extends NodeTestBase {
  private static final String QUANTILE =
      "org.residua.knime.quantile.KernelQuantileEstimatorNodeFactory";

  @Test
  void checksTheBandwidthAtConfigureOnlyWhileItIsShown() throws Exception {
    WorkflowNode node =
        workflow.add(QUANTILE, workflow.csv("tied.csv", "time\n5\n5\n")).set("bandwidth", 500.0);
    assertThat(node.container().getNodeContainerState().isConfigured()).isTrue();

    node.set("smoothing", "GIVEN");
    assertThat(node.container().getNodeContainerState().isConfigured()).isFalse();
    assertThat(node.message()).contains("The bandwidth must be above 0 and at most 1, not 500");
  }
}
