package org.residua.benchmarks.speed;

import java.util.SplittableRandom;
import org.residua.core.mcf.MeanCumulative;
import org.residua.core.mcf.RepairHistory;

/** The Mean Cumulative Function on a million rows, five for each unit on average. */
final class McfSpeed implements SpeedPart {
  private static final int ROWS_PER_UNIT = 5;

  @Override
  public String name() {
    return "mcf";
  }

  @Override
  public void run(Bench bench) {
    Stopwatch stopwatch = bench.stopwatch();
    double whole = stopwatch.inMemory(() -> estimate(Bench.MILLION));
    double tenth = stopwatch.inMemory(() -> estimate(Bench.MILLION / 10));
    bench
        .ratios()
        .within("Mean cumulative function in memory", whole, "a tenth of the rows", tenth, 20);
  }

  /** From drawing the repairs, all at different ages, to the variance at each. */
  private static MeanCumulative estimate(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    RepairHistory.Builder fleet = RepairHistory.builder();
    for (int unit = 0; unit < rows / ROWS_PER_UNIT; unit++) {
      double end = random.nextDouble(1, 2);
      fleet.unit(1).watched(0, end);
      for (int left = random.nextInt(2 * ROWS_PER_UNIT - 1); left > 0; left--) {
        fleet.repair(random.nextDouble(end), 1, 1);
      }
    }
    return MeanCumulative.of(fleet.build());
  }
}
