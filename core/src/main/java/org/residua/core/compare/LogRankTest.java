package org.residua.core.compare;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.Progress;
import org.residua.core.RiskTable;

/**
 * The weighted log-rank test that groups share one hazard, summed over strata.
 *
 * <p>Group g has the score Σ w (d_g − d Y_g/Y). The hypergeometric covariance of two groups' scores
 * is minus their link, Σ w² d (Y − d)/(Y² (Y − 1)) · Y_g Y_h, and a score's variance is the sum of
 * its links. Keeping only the links leaves no subtraction in the covariance, so its rank is exact
 * even where a group of three meets a group of billions.
 */
public final class LogRankTest {
  private static final int TIMES_PER_REPORT = 4096;

  private final Weighting weighting;
  private final double[] scores;
  private final double[] expected;
  private final double[][] links;

  /** The outcome. With no degree of freedom, the statistic and p-value are NaN. */
  public record Result(double chiSquare, int degreesOfFreedom, double pValue) {}

  LogRankTest(int groups, Weighting weighting) {
    this.weighting = weighting;
    scores = new double[groups];
    expected = new double[groups];
    links = new double[groups][groups];
  }

  /** The test of groups in one stratum. */
  public static LogRankTest of(Weighting weighting, RiskTable... tables) {
    return of(tables.length, weighting, List.of(Stratum.of(tables)), Progress.NONE);
  }

  /** The test of that many groups, each compared only within its strata. */
  public static LogRankTest of(
      int groups, Weighting weighting, List<Stratum> strata, Progress progress) {
    LogRankTest test = new LogRankTest(groups, weighting);
    double rows = strata.stream().mapToDouble(Stratum::rows).sum();
    long done = 0;
    for (Stratum stratum : strata) {
      Tally tally = test.new Tally(stratum.groups());
      FailureTimes times = new FailureTimes(stratum.tables());
      while (times.next()) {
        if (done++ % TIMES_PER_REPORT == 0) {
          progress.report(done / rows);
        }
        tally.add(times.atRisk(), times.events());
      }
      tally.finish();
    }
    return test;
  }

  /** The failures expected of a group if all share one hazard, unweighted. */
  public double expected(int group) {
    return expected[group];
  }

  /** A group's weighted excess of failures. */
  public double score(int group) {
    return scores[group];
  }

  /** The outcome, by Gaussian elimination of one group after another. */
  public Result result() {
    int size = scores.length;
    double[] score = scores.clone();
    double[][] link = new double[size][size];
    for (int g = 0; g < size; g++) {
      for (int h = g + 1; h < size; h++) {
        link[g][h] = links[g][h] + links[h][g];
      }
    }
    double chiSquare = 0;
    int rank = 0;
    for (int g = 0; g < size; g++) {
      double variance = Arrays.stream(link[g]).sum();
      if (variance > 0) {
        chiSquare += score[g] * score[g] / variance;
        rank++;
        for (int h = g + 1; h < size; h++) {
          double share = link[g][h] / variance;
          score[h] += share * score[g];
          for (int other = h + 1; other < size; other++) {
            link[h][other] += share * link[g][other];
          }
        }
      }
    }
    return rank == 0
        ? new Result(Double.NaN, 0, Double.NaN)
        : new Result(chiSquare, rank, Gamma.regularizedGammaQ(rank / 2.0, chiSquare / 2));
  }

  /**
   * Adds one stratum's failure times. A pair's link is brought up to date only when one of its two
   * risk sets changes, so a failure time costs in proportion to the groups, and not to the pairs.
   */
  final class Tally {
    private final int[] groups;
    private final double[] held;
    private final double[] sinceChange;
    private double survival = 1;

    Tally(int[] groups) {
      this.groups = groups;
      held = new double[groups.length];
      sinceChange = new double[groups.length];
    }

    int size() {
      return groups.length;
    }

    void add(long[] atRisk, long[] events) {
      double allAtRisk = 0;
      double allEvents = 0;
      for (int member = 0; member < groups.length; member++) {
        setAtRisk(member, (double) atRisk[member]);
        allAtRisk += atRisk[member];
        allEvents += events[member];
      }
      double weight = weighting.weight(allAtRisk, survival);
      double hazard = allEvents / allAtRisk;
      double surviving = (allAtRisk - allEvents) / allAtRisk;
      double factor = allAtRisk > 1 ? weight * weight * hazard * surviving / (allAtRisk - 1) : 0;
      for (int member = 0; member < groups.length; member++) {
        double share = hazard * atRisk[member];
        expected[groups[member]] += share;
        scores[groups[member]] += weight * (events[member] - share);
        sinceChange[member] += factor;
      }
      survival *= surviving;
    }

    void finish() {
      for (int member = 0; member < groups.length; member++) {
        setAtRisk(member, 0);
      }
    }

    private void setAtRisk(int member, double count) {
      if (count == held[member]) {
        return;
      }
      double[] own = links[groups[member]];
      for (int other = 0; other < groups.length; other++) {
        own[groups[other]] +=
            held[member] * held[other] * Math.min(sinceChange[member], sinceChange[other]);
      }
      held[member] = count;
      sinceChange[member] = 0;
    }
  }
}
