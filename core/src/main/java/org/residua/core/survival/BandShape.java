package org.residua.core.survival;

import org.residua.core.NotEstimableException;
import org.residua.core.RiskTable;

/**
 * The range of a curve's band, and Hall and Wellner's shape S (1 + nG)/√n, where G is Greenwood's
 * sum.
 *
 * @param last the index of the last failure that leaves the curve above 0
 * @param units the n of the shape
 */
record BandShape(SurvivalCurve curve, int last, double units) {
  /** One failure's step may be this share of the shape before coverage suffers in simulations. */
  private static final double LARGEST_STEP = 1.0 / 3;

  static BandShape of(SurvivalCurve curve) {
    int last = curve.lastFailureAboveZero();
    if (last < 0) {
      throw new NotEstimableException("A band needs a failure that other units outlive.");
    }
    return new BandShape(curve, last, (double) unitsOf(curve));
  }

  /**
   * Any n gives a valid band in large samples; it only sets where the band is narrow. When units
   * enter at different ages, their number would make it too narrow where few have entered. Then n
   * is the number at risk at the first failure.
   */
  private static long unitsOf(SurvivalCurve curve) {
    RiskTable table = curve.table();
    return table.entries().areAtOneAge() ? table.units() : table.atRisk(curve.firstFailure());
  }

  double at(int index) {
    return curve.survival(index) * (1 + units * curve.greenwoodSum(index)) / Math.sqrt(units);
  }

  /** Where the band ends on the time scale of the Brownian bridge. */
  double bridgeTime() {
    double variance = units * curve.greenwoodSum(last);
    return Math.min(variance / (1 + variance), Math.nextDown(1.0));
  }

  /**
   * The last index before censoring thins the risk set so far that a single failure is a large part
   * of the shape. Greenwood's sum sees only the failures that occurred, so from there on it lags
   * behind the true uncertainty. A complete sample is trusted to its end.
   */
  int lastTrusted() {
    RiskTable table = curve.table();
    double allowed = Math.max(LARGEST_STEP, 1.01 / Math.sqrt(units));
    int fullest = 0;
    for (int index = 1; index <= last; index++) {
      fullest = table.atRisk(index) > table.atRisk(fullest) ? index : fullest;
    }
    for (int index = fullest + 1; index <= last; index++) {
      if (curve.survival(index - 1) / table.atRisk(index) > allowed * at(index - 1)) {
        return index - 1;
      }
    }
    return last;
  }
}
