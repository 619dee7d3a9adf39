package org.residua.core.compare;

/**
 * The p-values of one log-rank test, and the one to decide on.
 *
 * @param simulated NaN where the chi-square law needed no check
 * @param pValue the one to decide on; never below that of the chi-square law
 */
public record Decision(LogRankTest.Result result, double simulated, double pValue) {
  /** Rests on the chi-square law alone. */
  static Decision of(LogRankTest.Result result) {
    return new Decision(result, Double.NaN, result.pValue());
  }

  /**
   * Rests on the larger p-value, unless no redrawn sample was as extreme. Then the simulated one is
   * only an upper bound, and {@code farTail} takes its place.
   */
  static Decision of(LogRankTest.Result result, double simulated, int resamples, double farTail) {
    boolean anyAsExtreme = simulated * (resamples + 1) > 1.5;
    double checked = anyAsExtreme ? simulated : Math.min(simulated, farTail);
    return new Decision(result, simulated, Math.max(checked, result.pValue()));
  }
}
