package org.residua.core.regression;

import org.apache.commons.math3.distribution.TDistribution;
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

  /** The same with Student's t law, for a standard error that is itself uncertain. */
  public static Coefficient student(
      double estimate, double standardError, double degreesOfFreedom, double significanceLevel) {
    if (!(degreesOfFreedom > 0 && standardError > 0)) {
      return new Coefficient(estimate, Double.NaN, Limits.MISSING, Double.NaN);
    }
    TDistribution law = new TDistribution(null, degreesOfFreedom);
    double margin = -law.inverseCumulativeProbability(significanceLevel / 2) * standardError;
    return new Coefficient(
        estimate,
        standardError,
        new Limits(estimate - margin, estimate + margin),
        2 * law.cumulativeProbability(-Math.abs(estimate / standardError)));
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
