package org.residua.core.regression;

import org.apache.commons.math3.special.Gamma;

/** A test statistic with a chi-square law. Without degrees of freedom there is no test. */
public record ChiSquare(double value, int degreesOfFreedom) {
  /** No test. */
  public static final ChiSquare NONE = new ChiSquare(Double.NaN, 0);

  /** Beyond this, the tail is 0 in a double for any number of terms. */
  private static final double FARTHEST = 1e5;

  /** Twice the gain in log-likelihood that so many further parameters bring. */
  public static ChiSquare ofGain(double gain, int parameters) {
    return parameters <= 0 ? NONE : new ChiSquare(Math.max(0, 2 * gain), parameters);
  }

  /**
   * The score test uᵀV⁻¹u, over those scores that do not follow from the ones before them.
   *
   * @param sizes as for {@link Cholesky#independent}
   */
  public static ChiSquare ofScore(double[] score, double[][] variance, double[] sizes) {
    int[] used = Cholesky.independent(variance, sizes);
    Cholesky factor = Cholesky.of(Matrices.select(variance, used));
    if (used.length == 0 || factor == null) {
      return NONE;
    }
    double[] own = Matrices.select(score, used);
    return new ChiSquare(Matrices.dot(own, factor.solve(own)), used.length);
  }

  /** The probability of a larger value; NaN if there is no test. */
  public double pValue() {
    if (degreesOfFreedom == 0 || Double.isNaN(value)) {
      return Double.NaN;
    }
    return value > FARTHEST ? 0 : Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, value / 2);
  }
}
