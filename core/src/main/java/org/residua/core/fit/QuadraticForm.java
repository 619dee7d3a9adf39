package org.residua.core.fit;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.regression.Gram;

/**
 * The law of a sum of squared normal residuals, given that the scores of the fitted parameters are
 * 0. It is a weighted sum of χ² variables, whose tail is taken from the shifted gamma law with the
 * same three cumulants (Pearson 1959).
 */
final class QuadraticForm {
  /** A share of a variance below this is rounding. */
  private static final double NOTHING = 1e-9;

  private final int residuals;
  private final double[][] covariance;

  QuadraticForm(int residuals, int scores) {
    this.residuals = residuals;
    covariance = new double[residuals + scores][residuals + scores];
  }

  /** Adds an independent source of variance, with what it adds to each residual and score. */
  void add(double variance, double[] effects) {
    for (int j = 0; j < effects.length; j++) {
      double scaled = variance * effects[j];
      double[] row = covariance[j];
      for (int k = 0; k < effects.length; k++) {
        row[k] += scaled * effects[k];
      }
    }
  }

  /** The probability of a larger sum; NaN if the parameters leave the residuals no freedom. */
  double tail(double sum) {
    double[][] left = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    for (int score = left.length - 1; score >= residuals; score--) {
      for (int j = 0; j < score && left[score][score] > NOTHING * covariance[score][score]; j++) {
        for (int k = 0; k < score; k++) {
          left[j][k] -= left[j][score] * left[score][k] / left[score][score];
        }
      }
    }
    double before = 0;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int j = 0; j < residuals; j++) {
      before += covariance[j][j];
      first += left[j][j];
      for (int k = 0; k < residuals; k++) {
        second += left[j][k] * left[j][k];
        third += left[j][k] * Gram.dot(left[j], left[k], 0, residuals);
      }
    }
    if (!(first > NOTHING * before && Double.isFinite(sum))) {
      return Double.NaN;
    }
    double shape = second * second * second / (2 * third * third);
    double position = shape + (sum - first) * second / (2 * third);
    return position > 0 ? Gamma.regularizedGammaQ(shape, Math.min(position, 1e6)) : 1;
  }
}
