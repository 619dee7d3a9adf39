package org.residua.benchmarks.speed;

import java.io.IOException;
import java.util.SplittableRandom;
import org.residua.core.mcf.MeanCumulative;
import org.residua.core.mcf.RepairHistory;

/** The Mean Cumulative Function of units with four repairs on average, all at different ages. */
final class McfSpeed implements SpeedPart {
  private static final int ROWS_PER_UNIT = 5;

  /** The peer's time grows with units times repairs, so it gets few rows. */
  private static final int ROWS_OF_PEER = 20_000;

  @Override
  public String name() {
    return "mcf";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Stopwatch stopwatch = bench.stopwatch();
    String work = "Mean cumulative function in memory, ";
    bench
        .ratios()
        .finished(work + "1,000,000 rows", stopwatch.inMemory(() -> estimate(Bench.MILLION)));
    double ours = stopwatch.inMemory(() -> estimate(ROWS_OF_PEER));
    double theirs =
        stopwatch.rPrinted("mcf.R", ROWS_OF_PEER / ROWS_PER_UNIT, stopwatch.repeats())[0];
    bench.ratios().faster(work + "20,000 rows", ours, "`survfit`", theirs, 10);
  }

  /** From drawing the repairs to the variance at each. */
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
