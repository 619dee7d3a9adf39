package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.residua.knimetest.TableSourceFactory.columns;
import static org.residua.knimetest.TableSourceFactory.row;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NodeMessage;

/** Progress, cancelling, warnings and views. */
class ExecutionTest extends NodeTestBase {
  @Test
  void reportsProgressAndCanBeCancelled() throws Exception {
    WorkflowNode source =
        workflow
            .add(new TableSourceFactory(columns("time", IntCell.TYPE), 20_000, i -> row(i)))
            .execute();
    WorkflowNode node =
        workflow.add(SURVIVAL, source).set("band", "BOOTSTRAP", "resampling/resamples", 1_000_000);
    CountDownLatch underWay = new CountDownLatch(1);
    node.container()
        .addProgressListener(
            event -> {
              if (event.getNodeProgress().hasProgress()
                  && event.getNodeProgress().getProgress() > 0) {
                underWay.countDown();
              }
            });

    workflow.manager.executeAll();
    assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();
    workflow.manager.cancelExecution(node.container());

    assertThat(workflow.manager.waitWhileInExecution(2, TimeUnit.MINUTES)).isTrue();
    assertThat(node.isExecuted()).isFalse();
    assertThat(node.message()).containsIgnoringCase("cancel");
  }

  @Test
  void showsEveryWarningOnTheNode() throws Exception {
    WorkflowNode node = survivalOf("entry,time\n0,1\n0,2\n5,6\n5,7\n3,3\n").execute();

    assertThat(node.container().getNodeMessage().getMessageType())
        .isEqualTo(NodeMessage.Type.WARNING);
    assertThat(node.message()).contains("never at risk", "start time").doesNotContain("--");
  }

  @Test
  void eachNodeHasItsOwnViewAndItFollowsTheSettings() throws Exception {
    WorkflowNode source = workflow.csv("two.csv", "first_time,second_time\n1,2\n");
    WorkflowNode first = workflow.add(SURVIVAL, source);
    WorkflowNode second = workflow.add(SURVIVAL, source).set("timeColumn", "second_time").execute();

    assertThat(List.of(first, second, first))
        .extracting(node -> node.view().contains("second_time"))
        .containsExactly(false, true, false);
    assertThat(first.set("timeColumn", "second_time").view()).contains("Execute the node");
    assertThat(first.execute().view().contains("second_time")).isTrue();
  }

  @Test
  void groupNamesStayTextInTheView() throws Exception {
    String name = "</script><script>alert(\"x\")</script>";
    WorkflowNode node =
        survivalOf(columns("time", IntCell.TYPE, "make", StringCell.TYPE), row(1, name))
            .set("groupColumn", "make")
            .execute();

    assertThat(node.table("Summary").cells("Group")).containsExactly(new StringCell(name));
    assertThat(node.view().contains("alert(")).isTrue();
    assertThat(node.view().contains("<script>alert(")).isFalse();
  }
}
