package org.residua.core.compare;

import org.residua.core.StandardNormal;
import org.residua.core.mrl.MeanResidualLife;
import org.residua.core.mrl.ResidualLifeDifference;
import org.residua.core.survival.Limits;

/**
 * The difference between two independent samples' mean lives up to tau. If no unit of one sample
 * was observed from new, both means are for units that reach the first age the samples share.
 *
 * @param standardError NaN if neither sample has a failure between that age and tau, or if a small
 *     one has no spread to show its own error
 */
public record RestrictedMeanDifference(double difference, double standardError) {
  /** A sample of fewer units may show no spread by chance, as one unit always does. */
  private static final int FEW_UNITS = 10;

  /** The first sample's restricted mean less the second's. */
  public static RestrictedMeanDifference of(ResidualLifeDifference curves) {
    double start = curves.start();
    MeanResidualLife first = curves.first();
    MeanResidualLife second = curves.second();
    // From new, a failure at time 0 counts as a life of 0.
    int one = start == 0 ? -1 : first.table().indexAt(start);
    int other = start == 0 ? -1 : second.table().indexAt(start);
    double error = Math.hypot(errorOf(first, one), errorOf(second, other));
    return new RestrictedMeanDifference(
        first.value(one, start) - second.value(other, start), error > 0 ? error : Double.NaN);
  }

  /** The normal interval at confidence 1 − significanceLevel. */
  public Limits limits(double significanceLevel) {
    double reach = StandardNormal.criticalValue(significanceLevel) * standardError;
    return new Limits(difference - reach, difference + reach);
  }

  /** The two-sided p-value of no difference. */
  public double pValue() {
    return Double.isNaN(standardError)
        ? Double.NaN
        : StandardNormal.twoSidedTail(difference / standardError);
  }

  private static double errorOf(MeanResidualLife life, int index) {
    double error = life.greenwoodStandardError(index);
    return error == 0 && life.table().units() < FEW_UNITS ? Double.NaN : error;
  }
}
