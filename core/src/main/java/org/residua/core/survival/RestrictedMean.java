package org.residua.core.survival;

import org.residua.core.RiskTable;

/**
 * The mean of min(lifetime, tau): the area under the curve up to tau. Its variance is Σ A(t)²
 * d/(Y(Y − d)), where A(t) is the area from t to tau.
 */
public record RestrictedMean(double tau, double mean, double standardError) {
  /** The restricted mean; NaN if the data do not cover the ages up to tau. */
  public static RestrictedMean of(SurvivalCurve curve, double tau) {
    if (!(tau >= 0 && tau < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("Tau must be finite and at least 0, not " + tau);
    }
    if (!curve.covers(tau)) {
      return new RestrictedMean(tau, Double.NaN, Double.NaN);
    }
    RiskTable table = curve.table();
    // Areas are squared in this unit, so that neither huge nor tiny times leave a double's range.
    double unit = Math.max(Double.MIN_NORMAL, Math.min(tau, table.largestTime()));
    double area = 0;
    double variance = 0;
    double end = tau;
    for (int index = table.indexAt(tau); index >= 0; index--) {
      double start = Math.min(table.time(index), end);
      area += curve.survival(index) * (end - start);
      end = start;
      long events = table.events(index);
      if (events > 0 && area > 0) {
        long atRisk = table.atRisk(index);
        double scaled = area / unit;
        variance += scaled * scaled * events / ((double) atRisk * (atRisk - events));
      }
    }
    return new RestrictedMean(tau, area + end, unit * Math.sqrt(variance));
  }
}
