package org.residua.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.residua.core.Progress;
import org.residua.core.random.Draws;
import org.residua.core.random.Resampling;

/**
 * A p-value for the log-rank tests that does not rest on the chi-square law, which rejects too
 * often in small groups, above all with late weights.
 *
 * <p>It redraws the data under the null. At each failure time, every unit at risk fails with the
 * stratum's pooled hazard. Between failure times a group gains the units that it really gained, or
 * loses the share that it really lost, so that groups keep their own censoring and entry.
 */
public final class SimulatedLogRank {
  /** The most risk-table rows times groups. Beyond, the chi-square law does as well. */
  public static final int MAX_CELLS = 2000;

  /** Statistics this close, relative to their size, differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  /** What was observed at one failure time. */
  private record Step(double hazard, long[] atRisk, long[] events) {}

  private SimulatedLogRank() {}

  /** Whether the data are few enough to simulate. */
  public static boolean isFeasible(List<Stratum> strata) {
    return strata.stream().mapToLong(each -> each.rows() * each.groups().length).sum() <= MAX_CELLS;
  }

  /** The share of the samples, the observed one included, with a statistic at least as large. */
  public static double pValue(
      int groups,
      Weighting weighting,
      List<Stratum> strata,
      int resamples,
      long seed,
      Progress progress) {
    double observed = LogRankTest.of(groups, weighting, strata, Progress.NONE).result().chiSquare();
    if (Double.isNaN(observed)) {
      return Double.NaN;
    }
    List<List<Step>> steps = strata.stream().map(SimulatedLogRank::steps).toList();
    ToDoubleFunction<SplittableRandom> statistic =
        random -> {
          LogRankTest test = new LogRankTest(groups, weighting);
          for (int stratum = 0; stratum < steps.size(); stratum++) {
            redraw(steps.get(stratum), test.new Tally(strata.get(stratum).groups()), random);
          }
          return test.result().chiSquare();
        };
    long asLarge =
        Arrays.stream(Resampling.statistics(resamples, seed, progress, () -> statistic))
            .filter(value -> value >= observed * (1 - ROUNDING))
            .count();
    return (asLarge + 1.0) / (resamples + 1);
  }

  private static List<Step> steps(Stratum stratum) {
    List<Step> steps = new ArrayList<>();
    FailureTimes times = new FailureTimes(stratum.tables());
    while (times.next()) {
      double hazard =
          (double) Arrays.stream(times.events()).sum() / Arrays.stream(times.atRisk()).sum();
      steps.add(new Step(hazard, times.atRisk().clone(), times.events().clone()));
    }
    return steps;
  }

  private static void redraw(List<Step> steps, LogRankTest.Tally tally, SplittableRandom random) {
    long[] atRisk = new long[tally.size()];
    long[] events = new long[atRisk.length];
    long[] observedSurvivors = new long[atRisk.length];
    for (Step step : steps) {
      boolean anyFailed = false;
      for (int member = 0; member < atRisk.length; member++) {
        long survivors = atRisk[member] - events[member];
        long gained = step.atRisk[member] - observedSurvivors[member];
        atRisk[member] =
            gained >= 0
                ? survivors + gained
                : survivors
                    - Draws.binomial(
                        random, survivors, (double) -gained / observedSurvivors[member]);
        events[member] = Draws.binomial(random, atRisk[member], step.hazard);
        observedSurvivors[member] = step.atRisk[member] - step.events[member];
        anyFailed |= events[member] > 0;
      }
      if (anyFailed) {
        tally.add(atRisk, events);
      }
    }
    tally.finish();
  }
}
