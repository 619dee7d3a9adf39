package org.residua.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import org.residua.core.causes.CauseSample;
import org.residua.core.causes.CumulativeIncidence;

/** Competing Risks on a million rows and three causes. */
final class CausesSpeed implements SpeedPart {
  private static final int CAUSES = 3;

  @Override
  public String name() {
    return "causes";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Stopwatch stopwatch = bench.stopwatch();
    Fleet fleet = Fleet.of(Bench.MILLION, false);
    double ours = stopwatch.inMemory(() -> estimate(fleet));
    double theirs =
        stopwatch
            .rPrinted("causes.R", bench.csv(Bench.MILLION, false, 1, 1), stopwatch.repeats())[0];
    bench.ratios().faster("Incidences of three causes in memory", ours, "`cuminc`", theirs, 10);
  }

  /** From unsorted arrays to each cause's incidence and variance. Causes take turns by row. */
  private static List<CumulativeIncidence> estimate(Fleet fleet) {
    CauseSample.Builder sample = CauseSample.builder();
    for (int row = 0; row < fleet.times().length; row++) {
      sample.add(
          0, fleet.times()[row], fleet.failed()[row] ? row % CAUSES : CauseSample.CENSORED, 1);
    }
    return CumulativeIncidence.of(sample.build(), CAUSES);
  }
}
