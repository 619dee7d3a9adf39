package org.residua.core.mcf;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.residua.core.regression.Coefficient;
import org.residua.core.survival.Limits;

/** Pointwise limits for mean cumulative functions and their differences. Thread-safe. */
public final class MeanLimits {
  private final double significanceLevel;
  private final Map<Long, Double> criticalValues = new ConcurrentHashMap<>();

  /** Limits at confidence 1 − significanceLevel. */
  public MeanLimits(double significanceLevel) {
    this.significanceLevel = significanceLevel;
  }

  /** Student's limits for log M; missing while the units show no spread. */
  public Limits of(MeanEstimate estimate) {
    double variance = estimate.unbiasedVariance();
    if (!(variance > 0)) {
      return Limits.MISSING;
    }
    double factor =
        Math.exp(
            criticalValue(estimate.degreesOfFreedom()) * Math.sqrt(variance) / estimate.mean());
    return new Limits(estimate.mean() / factor, estimate.mean() * factor);
  }

  /** Limits for the first less the second. The distances to their own limits add as squares. */
  public Limits ofDifference(MeanEstimate first, MeanEstimate second) {
    Limits one = of(first);
    Limits other = of(second);
    double difference = first.mean() - second.mean();
    return new Limits(
        difference - Math.hypot(first.mean() - one.lower(), other.upper() - second.mean()),
        difference + Math.hypot(one.upper() - first.mean(), second.mean() - other.lower()));
  }

  /** The degrees of freedom are cut to six binary digits, so that a long curve needs few values. */
  private double criticalValue(double degreesOfFreedom) {
    long whole = Math.max(1, Math.round(degreesOfFreedom));
    return criticalValues.computeIfAbsent(
        whole - whole % Math.max(1, Long.highestOneBit(whole) >> 5),
        key -> Coefficient.student(0, 1, (double) key, significanceLevel).limits().upper());
  }
}
