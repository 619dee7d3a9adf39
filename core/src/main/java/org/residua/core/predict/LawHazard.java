package org.residua.core.predict;

import org.apache.commons.math3.util.MathArrays;
import org.residua.core.law.FittedLaw;
import org.residua.core.law.Law;
import org.residua.core.law.LogTerm;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.HazardSum;
import org.residua.core.regression.Profile;

/**
 * A lifetime law whose ages stretch by the factor exp(xβ): an accelerated life model or, without
 * terms, a fitted law. Immutable.
 */
public final class LawHazard implements HazardModel {
  /** Keeps a unit far outside the fitted range from a life of 0 or infinity. */
  private static final double WIDEST_LOG_STRETCH = 200;

  private final Law law;
  private final double[] coefficients;
  private final double[][] covariance;
  private final double youngest;
  private final double oldest;

  /**
   * Keeps the arrays.
   *
   * @param law of a unit whose terms are 0
   * @param covariance of the law's location, the coefficients and its log spread, in that order
   * @param youngest the first age that the data cover
   * @param oldest the last
   */
  public LawHazard(
      Law law, double[] coefficients, double[][] covariance, double youngest, double oldest) {
    this.law = law;
    this.coefficients = coefficients;
    this.covariance = covariance;
    this.youngest = youngest;
    this.oldest = oldest;
  }

  /** A law without terms. */
  public static LawHazard of(FittedLaw fitted) {
    double[][] covariance = {
      {fitted.locationVariance(), fitted.covariance()},
      {fitted.covariance(), fitted.spreadVariance()}
    };
    return new LawHazard(
        fitted.law(), new double[0], covariance, fitted.youngest(), fitted.oldest());
  }

  @Override
  public double hazard(Profile unit, double from, double to) {
    double stretch = stretch(unit);
    return between(law.cumulativeHazard(from / stretch), law.cumulativeHazard(to / stretch));
  }

  @Override
  public double ageAt(Profile unit, double from, double hazard) {
    double stretch = stretch(unit);
    return stretch * law.ageAt(law.cumulativeHazard(from / stretch) + hazard);
  }

  @Override
  public double meanRemainingLife(Profile unit, double age) {
    double stretch = stretch(unit);
    double mean = stretch * law.meanResidualLife(age / stretch);
    return Double.isFinite(mean) ? mean : Double.NaN;
  }

  @Override
  public double firstAge(int stratum) {
    return youngest;
  }

  @Override
  public double lastAge(int stratum) {
    return oldest;
  }

  @Override
  public boolean extrapolates() {
    return true;
  }

  @Override
  public HazardSum sum() {
    return new Sum();
  }

  private double stretch(Profile unit) {
    double score = 0;
    for (int term = 0; term < coefficients.length; term++) {
      score += coefficients[term] * unit.terms()[term];
    }
    return Math.exp(Math.max(-WIDEST_LOG_STRETCH, Math.min(WIDEST_LOG_STRETCH, score)));
  }

  /** A unit so old that its cumulative hazard overflows is sure to fail. */
  private static double between(double earlier, double later) {
    return Double.isInfinite(later) ? later : Math.max(0, later - earlier);
  }

  /** Adds up the total's gradient, Σ (1 − p) ∂H. */
  private final class Sum implements HazardSum {
    private final double[] gradient = new double[covariance.length];
    private final double location = law.location();
    private final LogTerm now = new LogTerm();
    private final LogTerm later = new LogTerm();

    @Override
    public double add(double count, Profile unit, double from, double to) {
      double stretch = stretch(unit);
      boolean isNew = from == 0 && law.family().isLogarithmic();
      if (!isNew) {
        law.errors().logSurvival(law.family().position(from / stretch) - location, now);
      }
      law.errors().logSurvival(law.family().position(to / stretch) - location, later);
      double hazard = between(isNew ? 0 : -now.value, -later.value);
      double weight = count * Math.exp(-hazard);
      if (weight > 0) {
        double byLocation = weight * ((isNew ? 0 : now.mu) - later.mu);
        gradient[0] += byLocation;
        for (int term = 0; term < coefficients.length; term++) {
          gradient[term + 1] += byLocation * unit.terms()[term];
        }
        gradient[gradient.length - 1] += weight * ((isNew ? 0 : now.tau) - later.tau);
      }
      return -Math.expm1(-hazard);
    }

    @Override
    public double variance() {
      double variance = 0;
      for (int row = 0; row < gradient.length; row++) {
        variance += gradient[row] * MathArrays.linearCombination(covariance[row], gradient);
      }
      return Math.max(0, variance);
    }
  }
}
