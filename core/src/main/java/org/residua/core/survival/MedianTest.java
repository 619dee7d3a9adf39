package org.residua.core.survival;

import org.residua.core.StandardNormal;

/**
 * Brookmeyer and Crowley's test that the median is a claimed age: whether S there is one half. It
 * rejects where the pointwise interval on the same scale excludes one half.
 *
 * @param z positive if the units live longer than claimed
 * @param pValue two-sided
 */
public record MedianTest(double claimedMedian, double z, double pValue) {
  /** The test; z and the p-value are NaN where S is 1, 0 or unknown, and so has no variance. */
  public static MedianTest of(SurvivalCurve curve, IntervalScale scale, double claimedMedian) {
    double survival = curve.survivalAt(claimedMedian);
    if (!(survival > 0 && survival < 1)) {
      return new MedianTest(claimedMedian, Double.NaN, Double.NaN);
    }
    double logVariance = curve.greenwoodSum(curve.table().indexAt(claimedMedian));
    double z = scale.standardScore(survival, logVariance, 0.5) + 0.0;
    return new MedianTest(claimedMedian, z, StandardNormal.twoSidedTail(z));
  }
}
