package org.residua.core.survival;

import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.Ties;

/**
 * Brookmeyer and Crowley's test that the median is a claimed age: whether S there is one half. It
 * rejects where the pointwise interval on the same scale excludes one half. At a failure time the
 * curve passes through its whole step, so the value in it that is nearest to one half counts.
 * Otherwise a large step, as rounded times give, would reject the estimated median itself.
 *
 * @param z positive if the units live longer than claimed
 * @param pValue two-sided
 */
public record MedianTest(double claimedMedian, double z, double pValue) {
  /** The test; z and the p-value are NaN where S is 1, 0 or unknown, and so has no variance. */
  public static MedianTest of(SurvivalCurve curve, IntervalScale scale, double claimedMedian) {
    RiskTable table = curve.table();
    int index = table.indexAt(claimedMedian);
    if (index >= 0 && Ties.tied(table.time(index), claimedMedian) && curve.survival(index) < 0.5) {
      index--;
      if (curve.survival(index) >= 0.5) {
        return new MedianTest(claimedMedian, 0, 1);
      }
    }
    double survival = curve.survival(index);
    if (!(curve.covers(claimedMedian) && survival > 0 && survival < 1)) {
      return new MedianTest(claimedMedian, Double.NaN, Double.NaN);
    }
    double logVariance = curve.greenwoodSum(index);
    double z = scale.standardScore(survival, logVariance, 0.5) + 0.0;
    return new MedianTest(claimedMedian, z, StandardNormal.twoSidedTail(z));
  }
}
