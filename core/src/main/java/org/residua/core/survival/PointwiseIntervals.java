package org.residua.core.survival;

import org.residua.core.StandardNormal;

/** Confidence intervals for a survival curve, each of which holds at its own time. */
public final class PointwiseIntervals {
  private final SurvivalCurve curve;
  private final IntervalScale scale;
  private final double criticalValue;

  private PointwiseIntervals(SurvivalCurve curve, IntervalScale scale, double criticalValue) {
    this.curve = curve;
    this.scale = scale;
    this.criticalValue = criticalValue;
  }

  /** Intervals at confidence 1 − significanceLevel. */
  public static PointwiseIntervals of(
      SurvivalCurve curve, IntervalScale scale, double significanceLevel) {
    return new PointwiseIntervals(curve, scale, StandardNormal.criticalValue(significanceLevel));
  }

  /** The curve that the intervals surround. */
  public SurvivalCurve curve() {
    return curve;
  }

  /** The interval at an index of the curve. */
  public Limits at(int index) {
    return scale.limits(curve.survival(index), curve.greenwoodSum(index), criticalValue);
  }
}
