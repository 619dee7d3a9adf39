package org.residua.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.residua.core.Progress;
import org.residua.core.Ranking;
import org.residua.core.RiskTable;
import org.residua.core.random.Draws;
import org.residua.core.regression.ChiSquare;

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

  /**
   * With this many effective failures in each of two groups, the chi-square law holds its level.
   */
  private static final double ENOUGH_FAILURES = 25;

  private final Weighting weighting;
  private final double[] scores;
  private final double[] expected;
  private final double[][] links;

  // Σ w² e and Σ w³ e, where e is the failures expected of the group or, if fewer, of all others.
  private final double[] squares;
  private final double[] cubes;

  /** The outcome. With no degree of freedom, the statistic and p-value are NaN. */
  public record Result(double chiSquare, int degreesOfFreedom, double pValue) {}

  LogRankTest(int groups, Weighting weighting) {
    this.weighting = weighting;
    scores = new double[groups];
    expected = new double[groups];
    links = new double[groups][groups];
    squares = new double[groups];
    cubes = new double[groups];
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

  /**
   * Whether the smallest group has too few failures for the chi-square law. Each group adds a
   * little to the statistic's excess, so more groups need more.
   */
  public boolean hasSmallGroup() {
    return IntStream.range(0, scores.length).anyMatch(this::isSmall);
  }

  /** The outcome. */
  public Result result() {
    return eliminate(IntStream.range(0, scores.length).toArray(), false);
  }

  /** The test of a trend over the groups' scores z: (z·U)²/zᵀVz, on one degree of freedom. */
  public Result trend(double[] groupScores) {
    double variance = 0;
    for (int g = 0; g < scores.length; g++) {
      for (int h = 0; h < scores.length; h++) {
        variance += links[g][h] * Math.pow(groupScores[g] - groupScores[h], 2);
      }
    }
    return variance > 0
        ? outcome(Math.pow(trendScore(groupScores), 2) / variance, 1)
        : outcome(0, 0);
  }

  /** z·U: positive if the groups with the higher scores fail sooner. */
  public double trendScore(double[] groupScores) {
    return IntStream.range(0, scores.length).mapToDouble(g -> groupScores[g] * scores[g]).sum();
  }

  /**
   * The chi-square with each excess of failures counted by its Poisson deviance, the smallest group
   * first. One unit that fails early can give any chi-square, so that simulated chi-squares would
   * hide a plain difference between the large groups. Its deviance stays small.
   */
  double deviance() {
    double[] variances = new double[scores.length];
    for (int g = 0; g < scores.length; g++) {
      for (int h = 0; h < scores.length; h++) {
        variances[g] += link(g, h);
      }
    }
    return eliminate(Ranking.order(variances), true).chiSquare();
  }

  /**
   * For two groups, Bennett's bound on the tail of a Poisson count with the smaller group's
   * effective failures. Unlike the chi-square law, it does not understate the far tail of a small
   * group.
   */
  double poissonTail() {
    double failures = Math.min(effectiveFailures(0), effectiveFailures(1));
    return Math.exp(-deviance(result().chiSquare(), failures) / 2);
  }

  int groups() {
    return scores.length;
  }

  Weighting weighting() {
    return weighting;
  }

  /** A test to which further strata can be added. */
  LogRankTest copy() {
    LogRankTest copy = new LogRankTest(groups(), weighting);
    for (int g = 0; g < scores.length; g++) {
      copy.scores[g] = scores[g];
      copy.expected[g] = expected[g];
      copy.squares[g] = squares[g];
      copy.cubes[g] = cubes[g];
      System.arraycopy(links[g], 0, copy.links[g], 0, scores.length);
    }
    return copy;
  }

  /** The same with scores drawn from their normal law under the null, link by link. */
  LogRankTest withNormalScores(SplittableRandom random) {
    LogRankTest copy = copy();
    Arrays.fill(copy.scores, 0);
    for (int g = 0; g < scores.length; g++) {
      for (int h = 0; h < g; h++) {
        if (link(g, h) > 0) {
          double exchanged = Math.sqrt(link(g, h)) * Draws.normal(random);
          copy.scores[g] += exchanged;
          copy.scores[h] -= exchanged;
        }
      }
    }
    return copy;
  }

  private double link(int g, int h) {
    return g == h ? 0 : links[g][h] + links[h][g];
  }

  /** A group that is never compared with another is not small: it is not in the test. */
  boolean isSmall(int group) {
    return squares[group] > 0
        && effectiveFailures(group) < ENOUGH_FAILURES * Math.sqrt(scores.length - 1.0);
  }

  /**
   * The mean of a Poisson count that is as skewed as the group's score; unweighted, its expected.
   */
  private double effectiveFailures(int group) {
    double typicalWeight = cubes[group] / squares[group];
    return typicalWeight > 0 ? squares[group] / typicalWeight / typicalWeight : 1;
  }

  /** Gaussian elimination of one group after another. */
  private Result eliminate(int[] order, boolean asDeviance) {
    int size = order.length;
    double[] score = new double[size];
    double[][] link = new double[size][size];
    for (int g = 0; g < size; g++) {
      score[g] = scores[order[g]];
      for (int h = g + 1; h < size; h++) {
        link[g][h] = link(order[g], order[h]);
      }
    }
    double chiSquare = 0;
    int rank = 0;
    for (int g = 0; g < size; g++) {
      double variance = Arrays.stream(link[g]).sum();
      if (variance > 0) {
        double term = score[g] * score[g] / variance;
        chiSquare +=
            asDeviance && score[g] > 0 ? deviance(term, effectiveFailures(order[g])) : term;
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
    return outcome(chiSquare, rank);
  }

  /** The deviance of a Poisson count with that mean, whose excess has that chi-square. */
  private static double deviance(double chiSquare, double mean) {
    double excess = Math.sqrt(chiSquare / mean);
    return 2 * mean * ((1 + excess) * Math.log1p(excess) - excess);
  }

  private static Result outcome(double chiSquare, int rank) {
    ChiSquare test = rank == 0 ? ChiSquare.NONE : new ChiSquare(chiSquare, rank);
    return new Result(test.value(), rank, test.pValue());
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
        double square =
            weight
                * weight
                * hazard
                * Math.min((double) atRisk[member], allAtRisk - atRisk[member]);
        squares[groups[member]] += square;
        cubes[groups[member]] += square * weight;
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
