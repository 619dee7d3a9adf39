package org.residua.core.random;

import java.util.SplittableRandom;

/**
 * Random variates built on uniform draws alone. The JDK's own normal and exponential generators
 * have changed between releases, and a seed must give the same result in every KNIME. Commons Math
 * has no binomial beyond 2³¹ trials.
 */
public final class Draws {
  /** Below this mean a binomial is quickest by inversion. */
  private static final double SMALL_MEAN = 24;

  private Draws() {}

  /** An exponential variate with mean 1. */
  public static double exponential(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  /** A standard normal variate, by the polar method. */
  public static double normal(SplittableRandom random) {
    while (true) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        return x * Math.sqrt(-2 * Math.log(square) / square);
      }
    }
  }

  /** A gamma variate with scale 1, by Marsaglia and Tsang's method. */
  public static double gamma(SplittableRandom random, double shape) {
    if (shape < 1) {
      return gamma(random, shape + 1) * Math.exp(-exponential(random) / shape);
    }
    double centre = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * centre);
    while (true) {
      double z = normal(random);
      double step = spread * z;
      if (step > -1) {
        double growth = step * (3 + step * (3 + step));
        if (-exponential(random) < z * z / 2 + centre * (3 * Math.log1p(step) - growth)) {
          return centre * (1 + growth);
        }
      }
    }
  }

  /**
   * An exact binomial variate, in time that grows at most as the logarithm of the trials. It counts
   * the uniforms below the probability by drawing, as a beta variate, the order statistic expected
   * nearest to it, and going on with the side that holds the probability.
   */
  public static long binomial(SplittableRandom random, long trials, double probability) {
    if (trials == 0 || probability <= 0) {
      return 0;
    }
    if (probability > 0.5) {
      return trials - binomial(random, trials, 1 - probability);
    }
    if (trials * probability < SMALL_MEAN) {
      return binomialByInversion(random, trials, probability);
    }
    long rank = (long) (trials * probability);
    double below = gamma(random, (double) rank);
    double pivot = below / (below + gamma(random, (double) (trials + 1 - rank)));
    return pivot <= probability
        ? rank + binomial(random, trials - rank, (probability - pivot) / (1 - pivot))
        : binomial(random, rank - 1, probability / pivot);
  }

  /**
   * The units of a resample that are at risk at a failure time, given its survivors of the one
   * before. It gains the units that the data gained, or loses the share that they lost.
   */
  public static long atRisk(
      SplittableRandom random, long survivors, long observedSurvivors, long observedAtRisk) {
    long gained = observedAtRisk - observedSurvivors;
    return gained >= 0
        ? survivors + gained
        : survivors - binomial(random, survivors, (double) -gained / observedSurvivors);
  }

  private static long binomialByInversion(
      SplittableRandom random, long trials, double probability) {
    double odds = probability / (1 - probability);
    double mass = Math.exp(trials * Math.log1p(-probability));
    double rest = random.nextDouble();
    long successes = 0;
    while (rest > mass && mass > 0 && successes < trials) {
      rest -= mass;
      mass *= odds * (trials - successes) / (successes + 1);
      successes++;
    }
    return successes;
  }
}
