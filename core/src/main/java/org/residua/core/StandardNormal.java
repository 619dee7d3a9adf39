package org.residua.core;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** Beyond this many standard deviations a tail is too small for a double. */
  private static final double FARTHEST = 40;

  private StandardNormal() {}

  /** The density at z. */
  public static double density(double z) {
    return Math.exp(-z * z / 2) / ROOT_TWO_PI;
  }

  /** P(Z ≤ z), accurate far into the lower tail. */
  public static double cumulative(double z) {
    if (Math.abs(z) > FARTHEST) {
      return z < 0 ? 0 : 1;
    }
    return Erf.erfc(-z / ROOT_TWO) / 2;
  }

  /** The z with P(Z ≤ z) = probability. */
  public static double quantile(double probability) {
    return ROOT_TWO * Erf.erfInv(2 * probability - 1);
  }

  /** The z with P(|Z| > z) = significanceLevel: 1.96 at 0.05. */
  public static double criticalValue(double significanceLevel) {
    if (!(significanceLevel > 0 && significanceLevel < 1)) {
      throw new IllegalArgumentException(
          "The significance level must lie between 0 and 1, not " + significanceLevel);
    }
    return ROOT_TWO * Erf.erfcInv(significanceLevel);
  }

  /** P(|Z| > |z|). */
  public static double twoSidedTail(double z) {
    return 2 * cumulative(-Math.abs(z));
  }
}
