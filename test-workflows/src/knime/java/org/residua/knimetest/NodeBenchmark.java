package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.residua.knimetest.TableSourceFactory.columns;
import static org.residua.knimetest.TableSourceFactory.row;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNodeFactory;

/**
 * Times the Survival Estimator at its defaults beside a node that only reads the same columns and
 * writes a table of the same size and types. The two take turns, so that they share any load.
 */
final class NodeBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 7;

  private NodeBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      WorkflowNode source = workflow.add(lifetimes()).execute();
      WorkflowNode survival = workflow.add(NodeTestBase.SURVIVAL, source).execute();
      BufferedDataTable curve = survival.table("Curve").table();
      WorkflowNode plain = workflow.add(new ReadAndWriteFactory(curve.getSpec()), source).execute();
      assertThat(curve.size()).as("nearly all times differ").isGreaterThan(ROWS * 999L / 1000);

      double[] ours = new double[ROUNDS];
      double[] baseline = new double[ROUNDS];
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        ours[Math.max(0, round)] = seconds(workflow, survival);
        baseline[Math.max(0, round)] = seconds(workflow, plain);
      }
      double ratio = report("Survival Estimator", ours) / report("Read and write", baseline);
      System.out.printf(
          Locale.ROOT,
          "%,d rows, %d cores: ratio of medians %.2f%n",
          ROWS,
          Runtime.getRuntime().availableProcessors(),
          ratio);
    }
  }

  /** Exponential lifetimes, a fifth of them censored. */
  private static TableSourceFactory lifetimes() {
    SplittableRandom random = new SplittableRandom(1);
    return new TableSourceFactory(
        columns("time", DoubleCell.TYPE, "event", IntCell.TYPE),
        ROWS,
        index -> row(random.nextExponential(), random.nextInt(5) == 0 ? 0 : 1));
  }

  private static double seconds(Workflow workflow, WorkflowNode node) {
    workflow.manager.resetAndConfigureNode(node.container().getID());
    System.gc();
    long start = System.nanoTime();
    node.execute();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double report(String name, double[] seconds) {
    Arrays.sort(seconds);
    double median = seconds[seconds.length / 2];
    System.out.printf(
        Locale.ROOT,
        "%-20s median %.2f s (%.2f to %.2f)%n",
        name,
        median,
        seconds[0],
        seconds[seconds.length - 1]);
    return median;
  }

  private static final class ReadAndWriteFactory extends DefaultNodeFactory {
    ReadAndWriteFactory(DataTableSpec spec) {
      super(
          TableSourceFactory.named("Read and Write")
              .ports(
                  ports -> ports.addInputTable("In", "Lifetimes.").addOutputTable("Out", "Filler."))
              .model(
                  model ->
                      model
                          .withoutParameters()
                          .configure((input, output) -> output.setOutSpec(0, spec))
                          .execute((input, output) -> output.setOutData(0, copy(input, spec)))));
    }

    private static BufferedDataTable copy(ExecuteInput input, DataTableSpec spec) {
      BufferedDataContainer container = input.getExecutionContext().createDataContainer(spec);
      List<Boolean> isCount =
          spec.stream().map(each -> each.getType().equals(LongCell.TYPE)).toList();
      DataCell[] cells = new DataCell[isCount.size()];
      long index = 0;
      for (DataRow row : input.getInTable(0)) {
        double time = ((DoubleValue) row.getCell(0)).getDoubleValue();
        long event = ((LongValue) row.getCell(1)).getLongValue();
        for (int column = 0; column < cells.length; column++) {
          cells[column] =
              isCount.get(column) ? new LongCell(event) : new DoubleCell(time * (column + 1));
        }
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(index++), cells));
      }
      container.close();
      return container.getTable();
    }
  }
}
