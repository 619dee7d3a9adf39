package org.residua.benchmarks.validation;

/** A simulated figure with its Monte Carlo standard error. */
record Measured(double value, double standardError, int samples) {
  /**
   * Whether another simulation's figure lies within three standard errors of the difference. Its
   * own error is inferred from ours, and {@code rounding} is half its last printed digit.
   */
  boolean agreesWith(double other, int otherSamples, double rounding) {
    double error = standardError * Math.sqrt(1 + (double) samples / otherSamples);
    return Math.abs(value - other) <= 3 * error + rounding;
  }

  String format(int places) {
    return Findings.decimals(places, value) + " ± " + Findings.decimals(places, standardError);
  }
}
