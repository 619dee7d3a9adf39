package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.compare.Decision;
import org.residua.core.compare.GroupTests;
import org.residua.core.compare.Holm;
import org.residua.core.compare.LogRankTest;
import org.residua.core.compare.Stratum;
import org.residua.core.compare.Weighting;

/** What the Survival Comparison concludes from one sample. Only a finding needs its simulation. */
final class Verdicts {
  static final double LEVEL = 0.05;
  private static final int RESAMPLES = 99;

  /** A pair must get below the level over the number of pairs, which takes more. */
  private static final int RESAMPLES_FOR_HOLM = 999;

  private final Weighting weighting;
  private final List<RiskTable[]> tables;
  private final List<Stratum> strata;
  private final int groups;
  private final LogRankTest test;
  private final GroupTests tests;

  /**
   * Takes the groups' risk tables in each stratum. A group that a stratum lacks has an empty one.
   */
  Verdicts(Weighting weighting, List<RiskTable[]> tables, long seed) {
    this.weighting = weighting;
    this.tables = tables;
    groups = tables.get(0).length;
    strata = strata(IntStream.range(0, groups).toArray());
    test = LogRankTest.of(groups, weighting, strata, Progress.NONE);
    tests = new GroupTests(LEVEL, RESAMPLES, seed);
  }

  boolean byChiSquareAlone() {
    return test.result().pValue() <= LEVEL;
  }

  boolean overall() {
    return byChiSquareAlone() && tests.overall(test, strata, Progress.NONE).pValue() <= LEVEL;
  }

  /** The trend over the scores 0, 1, 2 and so on. */
  boolean trend() {
    double[] scores = IntStream.range(0, groups).asDoubleStream().toArray();
    return test.trend(scores).pValue() <= LEVEL
        && tests.trend(test, strata, scores, Progress.NONE).pValue() <= LEVEL;
  }

  /** The first two groups, as one of several pairs but before Holm's correction. */
  boolean firstPair() {
    return anyOf(List.of(strata(0, 1)), tests);
  }

  /** Any pair, after Holm's correction. */
  boolean anyPair() {
    if (groups == 2) {
      return test.hasSmallGroup() ? overall() : byChiSquareAlone();
    }
    List<List<Stratum>> pairs = new ArrayList<>();
    for (int one = 0; one < groups; one++) {
      for (int other = 0; other < one; other++) {
        pairs.add(strata(one, other));
      }
    }
    return anyOf(pairs, new GroupTests(LEVEL, RESAMPLES_FOR_HOLM, tests.seed()));
  }

  private boolean anyOf(List<List<Stratum>> pairs, GroupTests pairTests) {
    List<LogRankTest> plain =
        pairs.stream().map(pair -> LogRankTest.of(2, weighting, pair, Progress.NONE)).toList();
    return rejects(plain.stream().mapToDouble(pair -> pair.result().pValue()))
        && rejects(
            pairTests.pairs(plain, pairs::get, Progress.NONE).stream()
                .mapToDouble(Decision::pValue));
  }

  private static boolean rejects(DoubleStream pValues) {
    return Arrays.stream(Holm.adjust(pValues.toArray())).anyMatch(p -> p <= LEVEL);
  }

  /** The strata of the chosen groups, numbered from 0. */
  private List<Stratum> strata(int... chosen) {
    return tables.stream()
        .map(
            all -> {
              int[] present =
                  IntStream.range(0, chosen.length)
                      .filter(at -> all[chosen[at]].size() > 0)
                      .toArray();
              return new Stratum(
                  present,
                  Arrays.stream(present).mapToObj(at -> all[chosen[at]]).toArray(RiskTable[]::new));
            })
        .toList();
  }
}
