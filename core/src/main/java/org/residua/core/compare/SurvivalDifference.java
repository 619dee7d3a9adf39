package org.residua.core.compare;

import org.residua.core.Bisection;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/**
 * The difference between two independent samples' survival at one age. The limits are Newcombe's:
 * the distances to each curve's own Wilson limits, added in squares. Unlike normal limits they stay
 * within ±1, and have a width where a group has no failure.
 *
 * @param standardError from Greenwood's variances; NaN if neither curve has one
 */
public record SurvivalDifference(double difference, double standardError, Limits limits) {
  /** One curve's survival, its variance, and how far its limits lie below and above. */
  private record Share(double value, double variance, double below, double above) {}

  /**
   * The first curve less the second at tau, among the units that reach the start. Both curves must
   * cover tau and lie above 0 at the start; a start of 0 means from new.
   */
  public static SurvivalDifference of(
      SurvivalCurve first,
      SurvivalCurve second,
      double start,
      double tau,
      double significanceLevel) {
    double z = StandardNormal.criticalValue(significanceLevel);
    Share one = share(first, start, tau, z);
    Share other = share(second, start, tau, z);
    double difference = one.value - other.value;
    double variance = one.variance + other.variance;
    return new SurvivalDifference(
        difference,
        variance > 0 ? Math.sqrt(variance) : Double.NaN,
        new Limits(
            difference - Math.hypot(one.below, other.above),
            difference + Math.hypot(one.above, other.below)));
  }

  private static Share share(SurvivalCurve curve, double start, double tau, double z) {
    RiskTable table = curve.table();
    int from = start == 0 ? -1 : table.indexAt(start);
    int to = table.indexAt(tau);
    double value = curve.survival(to) / curve.survival(from);
    if (value == 0) {
      int last = Bisection.first(to, index -> curve.survival(index) == 0);
      double units = table.atRisk(last) * curve.survival(from) / curve.survival(last - 1);
      return new Share(0, 0, 0, z * z / (units + z * z));
    }
    double atRisk = (double) Math.max(1, table.atRiskAt(tau));
    double variance = value * value * (curve.greenwoodSum(to) - curve.greenwoodSum(from));
    // The complete sample that would be as precise.
    double units = variance > 0 ? value * (1 - value) / variance : atRisk;
    double centre = (value * units + z * z / 2) / (units + z * z);
    double reach = z * Math.sqrt(units * value * (1 - value) + z * z / 4) / (units + z * z);
    // Greenwood's sum sees no risk where censoring has left too few to show a failure.
    double unseen = z * value * Math.max(0, 1 / atRisk - 1 / (value * units));
    return new Share(
        value,
        variance,
        Math.min(value, Math.hypot(value - centre + reach, unseen)),
        Math.max(0, centre + reach - value));
  }
}
