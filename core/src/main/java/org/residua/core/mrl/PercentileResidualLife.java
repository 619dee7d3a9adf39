package org.residua.core.mrl;

import java.util.function.IntToDoubleFunction;
import org.residua.core.Bisection;
import org.residua.core.StandardNormal;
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
   * curve passes the plain limits round 1 − p, with Greenwood's variance at the percentile. Where
   * the units are so few that all might outlive the percentile, the lower limit is 0, and where all
   * might fail before it, the upper limit is missing.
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
    // Round a known level, log-log limits lean the wrong way and make the lower limit too high.
    Limits level = IntervalScale.PLAIN.limits(1 - probability, variance, criticalValue);
    int lower = firstReaching(index, 1 - level.upper());
    int upper = firstReaching(index, 1 - level.lower());
    boolean openBelow =
        productLimit.survival(lower - 1) == productLimit.survival(index)
            && mightAll(1 - probability, lower, criticalValue);
    boolean openAbove =
        upper == lastIndex
            && productLimit.survival(upper) == 0
            && mightAll(probability, index + 1, criticalValue);
    return new Estimate(
        timeTo(reached, age),
        new Limits(
            openBelow ? 0 : timeTo(lower, age), openAbove ? Double.NaN : timeTo(upper, age)));
  }

  /** Whether what has that chance befalls all at risk more often than a limit may be passed. */
  private boolean mightAll(double chance, int index, double criticalValue) {
    return Math.pow(chance, (double) productLimit.table().atRisk(index))
        > StandardNormal.cumulative(-criticalValue);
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
