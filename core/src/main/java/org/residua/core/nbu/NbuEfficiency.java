package org.residua.core.nbu;

/** What censoring costs the test: section 3 and Table 2 of Chen, Hollander and Langberg. */
public final class NbuEfficiency {
  private NbuEfficiency() {}

  /**
   * The asymptotic efficiency under exponential censoring, relative to no censoring: n censored
   * units do as well as this share of n uncensored ones.
   *
   * @param relativeRate λ, the censoring rate times the mean life
   * @return NaN from λ = 1 on, where half the units are censored and condition (A.2) fails
   */
  public static double underExponentialCensoring(double relativeRate) {
    if (!(relativeRate >= 0)) {
      throw new IllegalArgumentException("A rate must be at least 0, not " + relativeRate);
    }
    if (relativeRate >= 1) {
      return Double.NaN;
    }
    return 5 * Math.pow(3 - relativeRate, 3) / (27 * (relativeRate * (relativeRate - 2) + 5));
  }
}
