package org.residua.core.causes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.regression.ChiSquare;

/**
 * Gray's test (1988, Annals of Statistics 16) that groups share the incidence of one cause. A
 * group's score is its failures less those expected among its units that are spared so far, which
 * include those lost to other causes.
 *
 * @param cautiousPValue the p-value or, where a group expects few failures, a larger one that does
 *     not rest on the chi-square law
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
    double[][] drift = new double[size][size];
    int times = 0;
    for (PooledIncidence now = new PooledIncidence(groups); now.next(); ) {
      if (times++ % TIMES_PER_REPORT == 0) {
        progress.report(0);
      }
      for (int group = 0; group < size && now.totalOwn > 0; group++) {
        observed[group] += now.own[group];
        expected[group] += now.totalOwn * now.spared[group] / now.totalSpared;
      }
      addDrift(now, 1, drift);
    }
    double[][] covariance = covariance(groups, drift, times, progress);
    double[] sizes = IntStream.range(0, size).mapToDouble(g -> covariance[g][g]).toArray();
    double[] scores =
        IntStream.range(0, size).mapToDouble(g -> observed[g] - expected[g]).toArray();
    ChiSquare statistic = ChiSquare.ofScore(scores, covariance, sizes);
    boolean few = Arrays.stream(expected).anyMatch(each -> each > 0 && each < FEW_EXPECTED);
    return new GrayTest(
        statistic, Math.max(statistic.pValue(), few ? poissonBound(observed, expected) : 0));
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

  /**
   * A failure moves the scores at once, and through the weights at all later times. So the drift,
   * the sum of contrast times hazard, is counted down here to what lies after the current time.
   * Ties count as draws without replacement, as in the log-rank test.
   */
  private static double[][] covariance(
      List<CumulativeIncidence> groups, double[][] drift, int times, Progress progress) {
    int size = groups.size();
    double[][] covariance = new double[size][size];
    double[] effect = new double[size];
    int done = 0;
    for (PooledIncidence now = new PooledIncidence(groups); now.next(); ) {
      if (done++ % TIMES_PER_REPORT == 0) {
        progress.report((double) done / times);
      }
      addDrift(now, -1, drift);
      for (int source = 0; source < size; source++) {
        double weight = now.weight[source];
        double ratio = now.survival[source] > 0 ? (1 - now.incidence) / now.survival[source] : 0;
        if (now.totalOwn > 0 && weight > 0) {
          for (int group = 0; group < size; group++) {
            effect[group] = now.contrast(group, source) + (1 - ratio) * drift[source][group];
          }
          double among = now.totalWeight * now.atRisk[source] / weight;
          addSquare(effect, tied(now.totalOwn, among) / (now.totalWeight * weight), covariance);
        }
        if (now.other[source] > 0) {
          double variance = tied(now.other[source], now.atRisk[source]) / (weight * weight);
          addSquare(drift[source], ratio * ratio * variance, covariance);
        }
      }
    }
    return covariance;
  }

  private static void addDrift(PooledIncidence now, int sign, double[][] drift) {
    for (int first = 0; first < drift.length && now.totalOwn > 0; first++) {
      for (int second = 0; second < drift.length; second++) {
        drift[first][second] += sign * now.contrast(first, second) * now.hazard;
      }
    }
  }

  /** The variance of so many failures at one time among so many units. */
  private static double tied(double failures, double units) {
    return failures > 1 ? failures * (units - failures) / (units - 1) : failures;
  }

  private static void addSquare(double[] vector, double factor, double[][] matrix) {
    for (int first = 0; first < vector.length; first++) {
      double scaled = factor * vector[first];
      double[] row = matrix[first];
      for (int second = 0; second < vector.length; second++) {
        row[second] += scaled * vector[second];
      }
    }
  }
}
