package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeOutPort;

/** Workflows that earlier releases saved open whole, and give the same numbers again. */
class ReleasedWorkflowsTest {
  private static final Path RELEASED = Repository.ROOT.resolve("test-workflows/released");

  /** The first release counted units as at risk before they had entered between two curve rows. */
  private static final List<String> CORRECTED =
      List.of(
          "Survival Predictor, Summary, Expected lower",
          "Survival Predictor, Summary, Expected upper",
          "Survival Predictor, Total, Expected lower",
          "Survival Predictor, Total, Expected upper");

  @Test
  void anExecutedWorkflowKeepsItsTablesImagesAndViews() throws Exception {
    try (Workflow workflow = Workflow.unpack(RELEASED.resolve("0.1.0-executed.knwf"))) {
      List<WorkflowNode> ours = workflow.nodes().stream().filter(WorkflowNode::isOurs).toList();
      assertThat(ours.stream().map(WorkflowNode::factory).distinct()).hasSize(9);
      Map<NodeOutPort, Saved> saved = new HashMap<>();
      for (WorkflowNode node : ours) {
        assertThat(node.isExecuted()).as(node.factory()).isTrue();
        assertThat(ImageIO.read(new ByteArrayInputStream(node.image())).getWidth())
            .isGreaterThan(500);
        assertThat(node.hasChart()).as(node.factory()).isTrue();
        for (NodeOutPort port : node.ports()) {
          if (port.getPortObject() instanceof BufferedDataTable table) {
            saved.put(
                port, new Saved(node.container().getName() + ", " + port.getPortName(), table));
          }
        }
      }
      // Chen, Hollander and Langberg's (1.2) evaluated directly, and R's quantile(survfit()).
      assertThat(number(workflow.node(7).table("Test").cell("", "Statistic")))
          .isCloseTo(0.003963276, within(1e-9));
      assertThat(number(workflow.node(3).table("Quantiles").cell("Probability=0.5", "Quantile")))
          .isEqualTo(2.548);

      workflow.manager.resetAndConfigureAll();
      workflow.manager.executeAllAndWaitUntilDone();

      ours.forEach(node -> assertThat(node.isExecuted()).as(node.message()).isTrue());
      List<String> changed = new ArrayList<>();
      saved.forEach(
          (port, table) ->
              changed.addAll(table.changedIn((BufferedDataTable) port.getPortObject())));
      assertThat(changed).containsExactlyInAnyOrderElementsOf(CORRECTED);
    }
  }

  @Test
  void theFirstExampleStillRuns() throws Exception {
    try (Workflow workflow = Workflow.unpack(RELEASED.resolve("0.1.0-pump-fleet.knwf"))) {
      workflow.manager.executeAllAndWaitUntilDone();
      new ExpectedResults(RELEASED.resolve("0.1.0-pump-fleet.txt")).check(workflow);
    }
  }

  private static double number(DataCell cell) {
    return ((DoubleValue) cell).getDoubleValue();
  }

  /** A table's columns and numbers, read before the node is reset. */
  private record Saved(String name, List<String> columns, List<List<Double>> numbers) {
    Saved(String name, BufferedDataTable table) {
      this(
          name,
          List.of(table.getSpec().getColumnNames()),
          Stream.of(table.getSpec().getColumnNames())
              .map(new ResultTable(table)::numbers)
              .toList());
    }

    /** The columns whose numbers differ. New columns may follow the old ones. */
    List<String> changedIn(BufferedDataTable table) {
      Saved now = new Saved(name, table);
      assertThat(now.columns).as(name).startsWith(columns.toArray(String[]::new));
      return IntStream.range(0, columns.size())
          .filter(i -> !agree(numbers.get(i), now.numbers.get(i)))
          .mapToObj(i -> name + ", " + columns.get(i))
          .toList();
    }

    private static boolean agree(List<Double> old, List<Double> now) {
      return old.size() == now.size()
          && IntStream.range(0, old.size()).allMatch(i -> agree(old.get(i), now.get(i)));
    }

    private static boolean agree(Double old, Double now) {
      return old == null || now == null ? old == now : Math.abs(old - now) <= 1e-9 * Math.abs(old);
    }
  }
}
