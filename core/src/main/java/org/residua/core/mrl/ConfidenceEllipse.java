package org.residua.core.mrl;

import org.residua.core.NotEstimableException;

/**
 * The joint confidence region for the mean residual life at two ages, described after Hall and
 * Wellner's Proposition 4. The estimates have correlation √(V(later)/V(earlier)).
 *
 * @param radius the root of the chi-square quantile on two degrees of freedom
 */
public record ConfidenceEllipse(
    Estimate first, Estimate second, double correlation, double radius) {
  /** The mean residual life at one age. */
  public record Estimate(double value, double standardError) {}

  /**
   * The ellipse at confidence 1 − significanceLevel, for two ages in ascending order.
   *
   * @throws NotEstimableException if the data say too little about either age
   */
  public static ConfidenceEllipse of(
      MeanResidualLife curve, double firstAge, double secondAge, double significanceLevel) {
    if (!curve.covers(firstAge) || !curve.covers(secondAge)) {
      throw new NotEstimableException("Both ages must lie within the curve.");
    }
    int first = curve.table().indexAt(firstAge);
    int second = curve.table().indexAt(secondAge);
    double correlation = curve.rootVariance(second) / curve.rootVariance(first);
    if (!(correlation > 0 && correlation < 1)) {
      throw new NotEstimableException(
          "Too few failures lie between the two ages, or beyond the second.");
    }
    return new ConfidenceEllipse(
        new Estimate(curve.value(first, firstAge), curve.standardError(first)),
        new Estimate(curve.value(second, secondAge), curve.standardError(second)),
        correlation,
        Math.sqrt(-2 * Math.log(significanceLevel)));
  }

  /** The first coordinate of the boundary point at that angle, in radians. */
  public double firstAt(double angle) {
    return first.value + radius * first.standardError * Math.cos(angle);
  }

  /** Its second coordinate. */
  public double secondAt(double angle) {
    return second.value + radius * second.standardError * Math.cos(angle - Math.acos(correlation));
  }

  /** Whether the ellipse holds that pair of values. */
  public boolean contains(double atFirstAge, double atSecondAge) {
    double x = (atFirstAge - first.value) / first.standardError;
    double y = (atSecondAge - second.value) / second.standardError;
    return x * x - 2 * correlation * x * y + y * y
        <= radius * radius * (1 - correlation * correlation);
  }
}
