package org.residua.core.survival;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.residua.core.StandardNormal;

/** Critical values for the largest excursion of a Brownian bridge B on [0, 1]. */
final class BrownianBridge {
  private static final double ACCURACY = 1e-9;
  private static final int MOST_EVALUATIONS = 200;

  /** A normal tail beyond this many standard deviations is lost in a sum near 1. */
  private static final double NEGLIGIBLE = 8.5;

  /** A path stays within this many of its standard deviations less often than 1 in 10²⁰. */
  private static final double NARROWEST = 0.15;

  private BrownianBridge() {}

  /** The k with P(sup |B(x)| > k over 0 ≤ x ≤ end) = significanceLevel. */
  static double supremumCriticalValue(double end, double significanceLevel) {
    // |B| at its widest point bounds k from below. Brownian motion up to end/(1 − end) bounds it
    // from above, as does the first term of Kolmogorov's series.
    double widest = Math.min(end, 0.5);
    // The series takes 1/k terms, so the search must not start near 0.
    double low =
        Math.max(NARROWEST, StandardNormal.criticalValue(significanceLevel))
            * Math.sqrt(widest * (1 - widest));
    double high =
        Math.min(
            StandardNormal.criticalValue(significanceLevel / 2) * Math.sqrt(end / (1 - end)),
            Math.sqrt(Math.log(2 / significanceLevel) / 2));
    return solve(k -> 1 - staysWithin(k, end) - significanceLevel, low, 1.01 * high);
  }

  /** P(sup |B(x)| ≤ k over 0 ≤ x ≤ end), by reflecting paths in the two barriers. */
  private static double staysWithin(double k, double end) {
    double deviation = Math.sqrt(end * (1 - end));
    double sum = 1 - StandardNormal.twoSidedTail(k / deviation);
    for (int j = 1; ; j++) {
      double centre = 2 * j * k * (1 - end);
      double near = (k - centre) / deviation;
      if (near < -NEGLIGIBLE || 2 * j * k > NEGLIGIBLE) {
        return sum;
      }
      double far = (-k - centre) / deviation;
      double inside =
          StandardNormal.cumulative(near)
              - (far < -NEGLIGIBLE ? 0 : StandardNormal.cumulative(far));
      sum += (j % 2 == 0 ? 2 : -2) * Math.exp(-2 * k * k * j * j) * inside;
    }
  }

  /**
   * The c with P(sup |B(x)|/√(x(1 − x)) > c over a ≤ x ≤ b) = significanceLevel, by Miller and
   * Siegmund's approximation, from which the usual tables of Nair's band are made.
   *
   * @param oddsRatio b(1 − a)/(a(1 − b))
   */
  static double standardisedCriticalValue(double oddsRatio, double significanceLevel) {
    double span = Math.log(oddsRatio);
    UnivariateFunction excess =
        c -> StandardNormal.density(c) * (4 / c + (c - 1 / c) * span) - significanceLevel;
    return excess.value(1) <= 0 ? 1 : solve(excess, 1, 12);
  }

  private static double solve(UnivariateFunction function, double low, double high) {
    return new BrentSolver(ACCURACY, ACCURACY * low).solve(MOST_EVALUATIONS, function, low, high);
  }
}
