package org.residua.core.causes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.regression.ChiSquare;
import org.residua.core.regression.Matrices;

/**
 * Gray's test (1988, Annals of Statistics 16) that groups share the incidence of one cause. A
 * group's score is its failures less those expected among its units that are spared so far, which
 * include those lost to other causes.
 *
 * @param cautiousPValue the statistic's p-value, or a larger one where that is too small: with many
 *     ties between causes, or where a group expects few failures
 */
public record GrayTest(ChiSquare statistic, double cautiousPValue) {
  /** No test. */
  public static final GrayTest NONE = new GrayTest(ChiSquare.NONE, Double.NaN);

  /** With fewer expected failures in a group, the chi-square law may give too small a p-value. */
  public static final int FEW_EXPECTED = 5;

  private static final int TIMES_PER_REPORT = 1024;

  /** Whether the test applies: it needs all units to have come under observation at one age. */
  public static boolean appliesTo(List<RiskTable> groups) {
    return groups.stream()
        .map(RiskTable::entries)
        .allMatch(
            entries ->
                entries.areAtOneAge()
                    && Ties.tied(entries.earliest(), groups.get(0).entries().earliest()));
  }

  /** Tests one cause, given its incidence in each group. Time grows with the groups' cube. */
  public static GrayTest of(List<CumulativeIncidence> groups, Progress progress) {
    int size = groups.size();
    double[] observed = new double[size];
    double[] expected = new double[size];
    GrayCovariance covariance = new GrayCovariance(size);
    int times = 0;
    for (PooledIncidence now = new PooledIncidence(groups); now.next(); times++) {
      for (int group = 0; group < size && now.totalOwn > 0; group++) {
        observed[group] += now.own[group];
        expected[group] += now.totalOwn * now.spared[group] / now.totalSpared;
      }
      covariance.foresee(now);
    }
    int done = 0;
    for (PooledIncidence now = new PooledIncidence(groups); now.next(); done++) {
      if (done % TIMES_PER_REPORT == 0) {
        progress.report((double) done / times);
      }
      covariance.add(now);
    }
    double[] scores =
        IntStream.range(0, size).mapToDouble(g -> observed[g] - expected[g]).toArray();
    ChiSquare statistic = statistic(scores, covariance.usual);
    double withTies = statistic(scores, covariance.withTiesBetweenCauses()).pValue();
    double cautious = withTies > statistic.pValue() ? withTies : statistic.pValue();
    boolean few = Arrays.stream(expected).anyMatch(each -> each > 0 && each < FEW_EXPECTED);
    return new GrayTest(statistic, Math.max(cautious, few ? poissonBound(observed, expected) : 0));
  }

  private static ChiSquare statistic(double[] scores, double[][] covariance) {
    return ChiSquare.ofScore(scores, covariance, Matrices.diagonal(covariance));
  }

  /** Bonferroni's bound on the groups' two-sided Poisson tails. Two groups are one comparison. */
  private static double poissonBound(double[] observed, double[] expected) {
    double tail = 1;
    for (int group = 0; group < observed.length; group++) {
      if (expected[group] > 0) {
        tail =
            Math.min(
                tail,
                observed[group] > expected[group]
                    ? Gamma.regularizedGammaP(observed[group], expected[group])
                    : Gamma.regularizedGammaQ(observed[group] + 1, expected[group]));
      }
    }
    return Math.min(1, 2 * tail * (observed.length == 2 ? 1 : observed.length));
  }
}
