package org.residua.core.ageing;

/**
 * A kind of ageing, with the statistic that measures it: ∫ W(u) dφ(u) / ∫ V(u) dφ(u) along the
 * scaled total-time-on-test curve φ. Each is 0 on the diagonal, positive in its class and negative
 * in the dual class.
 *
 * <p>The divisor matters for the strongest ageing. There nearly all time on test comes before the
 * first failures, where W is 0 for IFR and DMRL, so that their numerators alone would fall back to
 * 0.
 */
public enum AgeingClass {
  /**
   * Increasing failure rate: φ is concave. The numerator adds up, over all a &lt; b &lt; c, how far
   * φ(b) lies above the chord from a to c, times 6(c − a). The statistic is the mean of 1 − 2u over
   * the time on test, weighted by u(1 − u).
   */
  IFR,
  /**
   * New better than used in expectation: φ lies above the diagonal. The statistic is the area
   * between the two, which for n uncensored units is (1 − 1/n)/2 less their Gini coefficient.
   */
  NBUE,
  /**
   * Decreasing mean residual life: (1 − φ(u))/(1 − u) falls. Over all a &lt; b, the numerator adds
   * up its value at a less that at b, and the divisor their sum, both times (1 − a)(1 − b).
   */
  DMRL;

  /** The mean of W from one share failed to another. Simpson's rule is exact for cubics. */
  double meanContrast(double from, double to) {
    return (contrast(from) + 4 * contrast((from + to) / 2) + contrast(to)) / 6;
  }

  /** The same of V. */
  double meanWeight(double from, double to) {
    return (weight(from) + 4 * weight((from + to) / 2) + weight(to)) / 6;
  }

  private double contrast(double failed) {
    return switch (this) {
      case IFR -> failed * (1 - failed) * (1 - 2 * failed);
      case NBUE -> 0.5 - failed;
      case DMRL -> failed * (0.5 - failed + failed * failed / 3);
    };
  }

  private double weight(double failed) {
    return switch (this) {
      case IFR -> failed * (1 - failed);
      case NBUE -> 1;
      case DMRL -> failed / 2;
    };
  }
}
