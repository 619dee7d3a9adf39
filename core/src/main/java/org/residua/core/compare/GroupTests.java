package org.residua.core.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.residua.core.Progress;

/**
 * Decides the log-rank tests: by the chi-square law, checked by simulation where a group is small.
 */
public record GroupTests(double significanceLevel, int resamples, long seed) {
  /** A pair's p-value above this, and above the level, decides nothing and is not checked. */
  private static final double CHECKED_UP_TO = 0.1;

  /** With more pairs than ten groups have, only those that Holm's correction leaves are checked. */
  private static final int FEW_PAIRS = 45;

  /** The test that all groups are alike, which was made from these strata. */
  public Decision overall(LogRankTest test, List<Stratum> strata, Progress progress) {
    if (!isSimulated(test, strata)) {
      return Decision.of(test.result());
    }
    double simulated = SimulatedLogRank.of(test, strata).pValue(resamples, seed, progress);
    boolean smallPair = test.groups() == 2 && test.hasSmallGroup();
    return Decision.of(test.result(), simulated, resamples, smallPair ? test.poissonTail() : 0);
  }

  /** The test of a trend over the groups' scores. */
  public Decision trend(
      LogRankTest test, List<Stratum> strata, double[] groupScores, Progress progress) {
    LogRankTest.Result result = test.trend(groupScores);
    if (!isSimulated(test, strata)) {
      return Decision.of(result);
    }
    double simulated =
        SimulatedLogRank.of(test, strata).trendPValue(groupScores, resamples, seed, progress);
    return Decision.of(result, simulated, resamples, 0);
  }

  /**
   * The tests of pairs of groups, before Holm's correction.
   *
   * @param strata gives the strata from which the test at an index was made
   */
  public List<Decision> pairs(
      List<LogRankTest> tests, IntFunction<List<Stratum>> strata, Progress progress) {
    double[] plain = tests.stream().mapToDouble(test -> test.result().pValue()).toArray();
    double[] screened = plain.length > FEW_PAIRS ? Holm.adjust(plain) : plain;
    List<Decision> decisions = new ArrayList<>();
    for (int pair = 0; pair < plain.length; pair++) {
      LogRankTest test = tests.get(pair);
      if (needsCheck(test, screened[pair])) {
        Progress own = progress.part((double) pair / plain.length, (pair + 1.0) / plain.length);
        decisions.add(checked(test, strata.apply(pair), own));
      } else {
        decisions.add(Decision.of(test.result()));
      }
    }
    return decisions;
  }

  /** The pair of a test of two groups: that test, if it would be checked as one of several. */
  public Decision onlyPair(LogRankTest pair, Decision overall) {
    return needsCheck(pair, overall.result().pValue()) ? overall : Decision.of(overall.result());
  }

  private boolean needsCheck(LogRankTest pair, double pValue) {
    return pair.hasSmallGroup() && pValue <= Math.max(CHECKED_UP_TO, significanceLevel);
  }

  /** A tail that lies beyond what the resamples can resolve needs none. */
  private Decision checked(LogRankTest pair, List<Stratum> strata, Progress progress) {
    double farTail = pair.poissonTail();
    if (farTail * (resamples + 1) < 1) {
      return new Decision(pair.result(), Double.NaN, Math.max(farTail, pair.result().pValue()));
    }
    double simulated = SimulatedLogRank.ofPair(pair, strata).pValue(resamples, seed, progress);
    return Decision.of(pair.result(), simulated, resamples, farTail);
  }

  private static boolean isSimulated(LogRankTest test, List<Stratum> strata) {
    return test.hasSmallGroup() || SimulatedLogRank.isFeasible(strata);
  }
}
