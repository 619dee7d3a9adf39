package org.residua.core.mcf;

/**
 * A mean of repairs or cost for each unit.
 *
 * @param units on how many it rests: the harmonic mean of the numbers watched at its steps,
 *     weighted by the steps' sizes
 */
public record MeanEstimate(double mean, double variance, double units) {
  /** Less than this is a single unit, but for rounding. */
  private static final double SEVERAL = 1 + 1e-9;

  /** The standard error; NaN for the repairs of a single unit, which show no spread. */
  public double standardError() {
    return mean > 0 && !isOfSeveral() ? Double.NaN : Math.sqrt(variance);
  }

  /**
   * Repairs are skewed, and the variance of skewed data is as uncertain as that of fewer normal
   * ones. So beyond the fourth, a unit adds only a third of a degree, which holds the level in
   * simulations from 30 units on.
   */
  double degreesOfFreedom() {
    return Math.min(units - 1, (units + 5) / 3);
  }

  /** The variance with the divisor n − 1 in place of n. */
  double unbiasedVariance() {
    return isOfSeveral() ? variance * units / (units - 1) : 0;
  }

  boolean isOfSeveral() {
    return units >= SEVERAL;
  }
}
