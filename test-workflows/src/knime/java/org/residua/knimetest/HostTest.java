package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.RowKey;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.webui.node.view.NodeViewManager;

/** What the nodes owe to KNIME around them: selections, reports and the thread limit. */
class HostTest extends NodeTestBase {
  private static final String PREDICTOR = "org.residua.knime.predict.SurvivalPredictorNodeFactory";

  @Test
  void aSelectionReachesOnlyTheRowsOfTheSameUnits() throws Exception {
    WorkflowNode data = workflow.csv(Repository.EXAMPLES.resolve("switches.csv"));
    WorkflowNode curve = workflow.add(SURVIVAL, data).execute();
    WorkflowNode forecast =
        workflow.add(PREDICTOR, curve, data).set("ageColumn", "time", "horizon", 0.1).execute();
    RowKey row = RowKey.createRowKey(3L);

    data.ports().get(0).getHiLiteHandler().fireHiLiteEvent(row);

    assertThat(curve.ports()).noneMatch(port -> port.getHiLiteHandler().isHiLit(row));
    assertThat(forecast.ports())
        .filteredOn(port -> port.getHiLiteHandler().isHiLit(row))
        .containsExactly(forecast.ports().get(0));
  }

  @Test
  void aViewGoesIntoReportsAndLoadsItsFilesFromKnime() throws Exception {
    WorkflowNode node = survivalOf("time\n1\n2\n3\n");
    assertThat(node.view()).contains("Execute the node");

    assertThat(node.execute().hasChart()).isTrue();
    assertThat(NodeViewManager.getInstance().canBeUsedInReport(node.container())).isTrue();
    assertThat(node.viewFile("host.js")).contains("setReportingContent");
    assertThat(node.viewFile("charts.js").contains("Apache Software Foundation")).isTrue();
  }

  @Test
  void resamplingKeepsToKnimesThreadLimit() throws Exception {
    WorkflowNode node =
        workflow
            .add(SURVIVAL, workflow.csv(Repository.EXAMPLES.resolve("switches.csv")))
            .set("band", "BOOTSTRAP", "resampling/resamples", 300_000);
    int limit = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
    KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(1);
    Set<Thread> resampling = new HashSet<>();
    try {
      workflow.manager.executeAll();
      while (node.container().getNodeContainerState().isExecutionInProgress()) {
        Thread.getAllStackTraces()
            .forEach(
                (thread, stack) -> {
                  if (Stream.of(stack)
                      .anyMatch(frame -> frame.getClassName().endsWith(".Resampling"))) {
                    resampling.add(thread);
                  }
                });
        Thread.sleep(1);
      }
    } finally {
      KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(limit);
    }
    assertThat(node.isExecuted()).as(node.message()).isTrue();
    assertThat(resampling).hasSize(1);
  }
}
