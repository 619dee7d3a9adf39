package org.residua.core.fit;

/** A log-likelihood with its first two derivatives, at one vector of parameters. */
final class Evaluation {
  /** With densities per unit of age, as in R's survreg. */
  double value;

  final double[] gradient;
  final double[][] hessian;

  Evaluation(int parameters) {
    gradient = new double[parameters];
    hessian = new double[parameters][parameters];
  }

  void add(Evaluation other) {
    value += other.value;
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] += other.gradient[j];
      for (int k = 0; k < gradient.length; k++) {
        hessian[j][k] += other.hessian[j][k];
      }
    }
  }

  /** Copies the lower triangle of the Hessian to the upper one. */
  void mirror() {
    for (int j = 0; j < gradient.length; j++) {
      for (int k = 0; k < j; k++) {
        hessian[k][j] = hessian[j][k];
      }
    }
  }

  boolean isFinite() {
    double sum = value;
    for (int j = 0; j < gradient.length; j++) {
      sum += gradient[j] + hessian[j][j];
    }
    return Double.isFinite(sum);
  }
}
