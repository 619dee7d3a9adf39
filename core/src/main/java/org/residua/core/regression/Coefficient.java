package org.residua.core.regression;

import org.residua.core.StandardNormal;
import org.residua.core.survival.Limits;

/** A coefficient with its uncertainty. What cannot be estimated is NaN. */
public record Coefficient(double estimate, double standardError, Limits limits, double pValue) {
  /** That of a term which was left out. */
  public static final Coefficient MISSING =
      new Coefficient(Double.NaN, Double.NaN, Limits.MISSING, Double.NaN);

  /** With the limits and the test of a normally distributed estimate. */
  public static Coefficient wald(double estimate, double standardError, double significanceLevel) {
    double margin = StandardNormal.criticalValue(significanceLevel) * standardError;
    return new Coefficient(
        estimate,
        standardError,
        new Limits(estimate - margin, estimate + margin),
        StandardNormal.twoSidedTail(estimate / standardError));
  }

  /** The coefficient of the same term multiplied by a positive scale. */
  public Coefficient over(double scale) {
    return new Coefficient(
        estimate / scale,
        standardError / scale,
        new Limits(limits.lower() / scale, limits.upper() / scale),
        pValue);
  }
}
