package org.residua.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;

/**
 * P-values for the log-rank tests that do not rest on the chi-square law, which rejects too often
 * if any group is small, above all with late weights.
 *
 * <p>It redraws the data under the null. Each failure time keeps its place, and chance decides
 * which units at risk fail. Between failure times a group gains the units that it really gained, or
 * loses the share that it really lost, so that groups keep their own censoring and entry.
 *
 * <p>Large data are first reduced to a {@link StratumSteps}, which also gives the observed
 * statistic, so that merging can cost power but not the level. Strata without a small group add
 * normal scores.
 */
public final class SimulatedLogRank {
  /** The most risk-table rows times groups that are redrawn failure time by failure time. */
  public static final int MAX_CELLS = 2000;

  /** The steps of a life table: for the test of all groups, and for each of many pairs. */
  private static final int MOST_STEPS = 512;

  private static final int STEPS_OF_PAIR = 128;
  private static final int FEWEST_STEPS = 8;

  /** Statistics this close, relative to their size, differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  private final LogRankTest test;
  private final List<StratumSteps> tables;
  private final LogRankTest bulk;

  private SimulatedLogRank(LogRankTest test, List<StratumSteps> tables, List<Stratum> bulk) {
    this.test = test;
    this.tables = tables;
    this.bulk = LogRankTest.of(test.groups(), test.weighting(), bulk, Progress.NONE);
  }

  /** Whether the data are few enough to be redrawn as they are. */
  public static boolean isFeasible(List<Stratum> strata) {
    return strata.stream().mapToLong(each -> each.rows() * each.groups().length).sum() <= MAX_CELLS;
  }

  /** The simulation of a test, which was made from these strata. */
  static SimulatedLogRank of(LogRankTest test, List<Stratum> strata) {
    return isFeasible(strata)
        ? new SimulatedLogRank(test, strata.stream().map(StratumSteps::of).toList(), List.of())
        : merged(test, strata, Math.min(MOST_STEPS, 2 * MAX_CELLS / test.groups()));
  }

  /** The same in fewer steps, for one of many pairs. */
  static SimulatedLogRank ofPair(LogRankTest test, List<Stratum> strata) {
    return merged(test, strata, STEPS_OF_PAIR);
  }

  /** The {@link #pValue(int, long, Progress) p-value} of that many groups in these strata. */
  public static double pValue(
      int groups,
      Weighting weighting,
      List<Stratum> strata,
      int resamples,
      long seed,
      Progress progress) {
    return of(LogRankTest.of(groups, weighting, strata, Progress.NONE), strata)
        .pValue(resamples, seed, progress);
  }

  /**
   * The share of the samples, the observed one included, with a statistic at least as large; NaN if
   * there is no test. With a small group among more than two, that statistic is the deviance.
   */
  public double pValue(int resamples, long seed, Progress progress) {
    return tail(
        test.groups() > 2 && test.hasSmallGroup()
            ? LogRankTest::deviance
            : each -> each.result().chiSquare(),
        resamples,
        seed,
        progress);
  }

  /** The same for the trend over the groups' scores. */
  double trendPValue(double[] groupScores, int resamples, long seed, Progress progress) {
    return tail(each -> each.trend(groupScores).chiSquare(), resamples, seed, progress);
  }

  private static SimulatedLogRank merged(LogRankTest test, List<Stratum> strata, int steps) {
    Map<Boolean, List<Stratum>> byNeed =
        strata.stream()
            .filter(each -> each.groups().length > 1)
            .collect(
                Collectors.partitioningBy(
                    each -> Arrays.stream(each.groups()).anyMatch(test::isSmall)));
    List<Stratum> redrawn = byNeed.getOrDefault(true, List.of());
    double rows = redrawn.stream().mapToDouble(Stratum::rows).sum();
    return new SimulatedLogRank(
        test,
        redrawn.stream()
            .map(
                each ->
                    StratumSteps.of(
                        each, (int) Math.max(FEWEST_STEPS, steps * (each.rows() / rows))))
            .toList(),
        byNeed.getOrDefault(false, List.of()));
  }

  private double tail(
      ToDoubleFunction<LogRankTest> statistic, int resamples, long seed, Progress progress) {
    if (Double.isNaN(statistic.applyAsDouble(test))) {
      return Double.NaN;
    }
    LogRankTest reduced = bulk.copy();
    tables.forEach(table -> table.addTo(reduced));
    double least = statistic.applyAsDouble(reduced) * (1 - ROUNDING);
    if (Double.isNaN(least)) {
      return 1;
    }
    double[] simulated =
        Resampling.statistics(
            resamples, seed, progress, () -> random -> statistic.applyAsDouble(redraw(random)));
    return (Arrays.stream(simulated).filter(value -> value >= least).count() + 1.0)
        / (resamples + 1);
  }

  private LogRankTest redraw(SplittableRandom random) {
    LogRankTest redrawn = bulk.withNormalScores(random);
    tables.forEach(table -> table.addRedrawnTo(redrawn, random));
    return redrawn;
  }
}
