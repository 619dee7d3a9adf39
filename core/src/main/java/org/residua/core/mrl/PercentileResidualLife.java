package org.residua.core.mrl;

import java.util.function.IntToDoubleFunction;
import org.residua.core.Bisection;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/**
 * The further time within which a share p of the units that reached age x fail: inf{t : S(x +
 * t)/S(x) ≤ 1 − p}. Unlike the mean it needs no limit tau. Immutable.
 */
public final class PercentileResidualLife {
  private final SurvivalCurve productLimit;
  private final IntToDoubleFunction survival;
  private final int lastIndex;

  /** A percentile with its limits. One that the curve does not reach is NaN. */
  public record Estimate(double value, Limits limits) {}

  /** Takes the curves as {@link MeanResidualLife} does. */
  public PercentileResidualLife(SurvivalCurve productLimit, IntToDoubleFunction survival) {
    this.productLimit = productLimit;
    this.survival = survival;
    lastIndex = MeanResidualLife.lastInformativeIndex(productLimit);
  }

  /** The index of the last time that units outlive and are watched beyond. */
  public int lastIndex() {
    return lastIndex - 1;
  }

  /** Whether the curve falls far enough for the percentile at that index. */
  public boolean isReached(int index, double probability) {
    return reaches(lastIndex, survival.applyAsDouble(index), probability);
  }

  /**
   * The percentile at an age under that index. Its limits are Woodruff's: the times at which the
   * curve passes the log-log limits round 1 − p, with Greenwood's variance at the percentile.
   */
  public Estimate at(int index, double age, double probability, double criticalValue) {
    int reached = firstReaching(index, probability);
    if (reached > lastIndex) {
      return new Estimate(Double.NaN, Limits.MISSING);
    }
    int lastAboveZero = productLimit.survival(reached) > 0 ? reached : reached - 1;
    double variance = productLimit.greenwoodSum(lastAboveZero) - productLimit.greenwoodSum(index);
    if (variance == 0) {
      return new Estimate(timeTo(reached, age), Limits.MISSING);
    }
    Limits level = IntervalScale.LOG_LOG.limits(1 - probability, variance, criticalValue);
    return new Estimate(
        timeTo(reached, age),
        new Limits(
            timeTo(firstReaching(index, 1 - level.upper()), age),
            timeTo(firstReaching(index, 1 - level.lower()), age)));
  }

  private int firstReaching(int index, double probability) {
    double given = survival.applyAsDouble(index);
    return Bisection.first(lastIndex + 1, later -> reaches(later, given, probability));
  }

  private boolean reaches(int index, double given, double probability) {
    return SurvivalCurve.reaches(survival.applyAsDouble(index) / given, probability, index + 2);
  }

  private double timeTo(int index, double age) {
    return index > lastIndex ? Double.NaN : productLimit.table().time(index) - age;
  }
}
