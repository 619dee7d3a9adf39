package org.residua.core.quantile;

/** A rule that gives the bandwidth h, which is on the scale of probability and not of time. */
@FunctionalInterface
public interface Bandwidth {
  /**
   * For the triangular kernel h = min(p, 1 − p, 2 (1 − p) (2p)^(2/3) n^(−1/3)), and for the others
   * the bandwidth that strikes the same balance.
   *
   * <p>Smoothing lowers the variance by ψh Q′²/n and adds the bias μ₂h² Q″/2, so the best h is
   * (ψ/μ₂²)^(1/3) |Q′/Q″|^(2/3) n^(−1/3). Towards p = 0 the ratio Q′/Q″ of most lifetime laws falls
   * like p, hence p^(2/3); the factor 1 − p guards against a long upper tail. The window never
   * leaves [0, 1], and both its edges rise with p, so the quantile function never falls.
   */
  Bandwidth AUTOMATIC =
      (kernel, units, p) -> {
        double balance = balance(kernel) / balance(Kernel.TRIANGULAR);
        double reach = 2 * (1 - p) * Math.cbrt(balance * 4 * p * p / units);
        return Math.min(reach, Math.min(p, 1 - p)) / kernel.radius();
      };

  /** The bandwidth at a probability, for a sample of that many units. */
  double at(Kernel kernel, long units, double probability);

  /** The same bandwidth at every probability: above 0 and at most 1. */
  static Bandwidth fixed(double value) {
    if (!(value > 0 && value <= 1)) {
      throw new IllegalArgumentException("A bandwidth must be above 0 and at most 1, not " + value);
    }
    return (kernel, units, probability) -> value;
  }

  private static double balance(Kernel kernel) {
    return kernel.varianceGain() / (kernel.secondMoment() * kernel.secondMoment());
  }
}
