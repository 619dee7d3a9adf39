package org.residua.core.survival;

import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;

/**
 * The age by which a share of the units has failed. What cannot be estimated is NaN.
 *
 * @param standardError from equations (3.9) and (3.10) of Kvam, Singh and Tiwari
 * @param limits Brookmeyer and Crowley's: where the pointwise limits first fall to 1 − p
 */
public record SurvivalQuantile(
    double probability, double quantile, double standardError, Limits limits) {

  private static final double Z_95 = StandardNormal.criticalValue(0.05);

  /** The quantile of the curve inside the given intervals. */
  public static SurvivalQuantile of(PointwiseIntervals intervals, double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException(
          "A probability must lie between 0 and 1, not " + probability);
    }
    SurvivalCurve curve = intervals.curve();
    return new SurvivalQuantile(
        probability,
        curve.quantile(probability),
        standardErrorOf(curve, probability),
        new Limits(lowerLimit(intervals, probability), upperLimit(intervals, probability)));
  }

  private static double lowerLimit(PointwiseIntervals intervals, double probability) {
    SurvivalCurve curve = intervals.curve();
    RiskTable table = curve.table();
    int end = curve.quantileIndex(probability);
    for (int index = 0; index < end; index++) {
      if (table.events(index) > 0
          && !farAbove(curve, index, probability)
          && intervals.at(index).lower() <= 1 - probability) {
        return table.time(index);
      }
    }
    return curve.quantile(probability);
  }

  /**
   * A cheap test that spares most logarithms on a long curve. The standard error is so small beside
   * both the distance to 1 − p and the distance to 1 that no limit on any scale gets there.
   */
  private static boolean farAbove(SurvivalCurve curve, int index, double probability) {
    double survival = curve.survival(index);
    double room = Math.min(survival - (1 - probability), 1 - survival);
    return room * room > 1000 * curve.greenwoodSum(index);
  }

  private static double upperLimit(PointwiseIntervals intervals, double probability) {
    RiskTable table = intervals.curve().table();
    for (int index = intervals.curve().quantileIndex(probability); index < table.size(); index++) {
      if (intervals.at(index).upper() <= 1 - probability) {
        return table.time(index);
      }
    }
    return Double.NaN;
  }

  /**
   * (1 − p) σ / f. The density f is a uniform kernel's: the mass in a window over its width. The
   * paper leaves the bandwidth open. Here the window runs from quantile p − h to quantile p + h, so
   * that it follows the data's own scale, and a failure on its edge counts half.
   */
  private static double standardErrorOf(SurvivalCurve curve, double probability) {
    RiskTable table = curve.table();
    int index = curve.quantileIndex(probability);
    if (index == table.size() || curve.survival(index) == 0) {
      return Double.NaN;
    }
    double error = (1 - probability) * Math.sqrt(curve.greenwoodSum(index));
    double reach = bandwidth(probability, probability * (1 - probability) / (error * error));
    int first = Math.min(index, curve.quantileIndex(probability - reach));
    int last = curve.quantileIndex(probability + reach);
    if (last == table.size()) {
      last = curve.lastFailureAboveZero();
    }
    if (last <= first) {
      return Double.NaN;
    }
    double mass = middleOfStep(curve, first) - middleOfStep(curve, last);
    return error * (table.time(last) - table.time(first)) / mass;
  }

  /** Hall and Sheather's h, for the complete sample that would give the same precision. */
  private static double bandwidth(double probability, double effectiveUnits) {
    double z = StandardNormal.quantile(probability);
    double density = StandardNormal.density(z);
    double reach =
        Math.cbrt(Z_95 * Z_95 * 1.5 * density * density / (2 * z * z + 1) / effectiveUnits);
    return Math.min(reach, 0.8 * Math.min(probability, 1 - probability));
  }

  private static double middleOfStep(SurvivalCurve curve, int index) {
    return (curve.survival(index - 1) + curve.survival(index)) / 2;
  }
}
