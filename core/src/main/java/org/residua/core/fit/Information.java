package org.residua.core.fit;

import java.util.Optional;
import org.residua.core.regression.Gram;

/**
 * A positive definite matrix in Cholesky's factors. The library's class costs more than a small
 * sample's whole likelihood, and judges pivots by their size, which depends on the unit of time.
 */
final class Information {
  /** A pivot below this share of its diagonal entry is taken for 0. */
  private static final double SINGULAR = 1e-13;

  private final double[][] factor;

  private Information(double[][] factor) {
    this.factor = factor;
  }

  /** Factors the lower triangle of a matrix; empty unless it is positive definite. */
  static Optional<Information> of(double[][] matrix) {
    int size = matrix.length;
    double[][] factor = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double rest = matrix[j][k] - Gram.dot(factor[j], factor[k], 0, k);
        if (k < j) {
          factor[j][k] = rest / factor[k][k];
        } else if (rest > SINGULAR * matrix[j][j] && rest > 0) {
          factor[j][j] = Math.sqrt(rest);
        } else {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Information(factor));
  }

  /** The x with matrix · x = right. */
  double[] solve(double[] right) {
    int size = factor.length;
    double[] x = new double[size];
    for (int j = 0; j < size; j++) {
      x[j] = (right[j] - Gram.dot(factor[j], x, 0, j)) / factor[j][j];
    }
    for (int j = size - 1; j >= 0; j--) {
      for (int k = j + 1; k < size; k++) {
        x[j] -= factor[k][j] * x[k];
      }
      x[j] /= factor[j][j];
    }
    return x;
  }

  double logDeterminant() {
    double sum = 0;
    for (int j = 0; j < factor.length; j++) {
      sum += 2 * Math.log(factor[j][j]);
    }
    return sum;
  }
}
