package org.residua.core.law;

/**
 * A law that was fitted to data: all that a forecast needs to know of the fit.
 *
 * @param locationVariance of the estimated location μ
 * @param covariance of μ and the log spread τ
 * @param spreadVariance of τ; 0 if the shape was known
 * @param failures the number of units that failed
 * @param youngest the earliest age at which any unit was under observation
 * @param oldest the largest age that any unit was seen to reach, or to have failed by
 */
public record FittedLaw(
    Law law,
    double locationVariance,
    double covariance,
    double spreadVariance,
    long failures,
    long units,
    double youngest,
    double oldest) {
  private static final double STEP = 1e-4;

  /** Whether the data say nothing of that age, so that only the law's form does. */
  public boolean isExtrapolated(double age) {
    return age > oldest || age < youngest;
  }

  /**
   * The law that lies so many standard errors from the estimate, in two independent directions. Two
   * standard normal variates give a draw from the fit's uncertainty.
   *
   * <p>Under heavy censoring the likelihood is bent like a banana in (μ, τ). It is nearly normal in
   * τ and the score at the age that the data fix best, so those two are moved.
   *
   * @param level moves the share failed at that age; up means longer lives
   * @param spread moves the spread; it has no effect if the shape was known
   */
  public Law moved(double level, double spread) {
    Family family = law.family();
    double location = law.location();
    double tau = law.logSpread();
    if (spreadVariance == 0) {
      return Law.located(family, location + level * Math.sqrt(locationVariance), tau);
    }
    ErrorLaw errors = law.errors();
    double regression = covariance / spreadVariance;
    double pivot = -regression;
    double score = errors.score(pivot);
    double byTau =
        (family.errors(tau + STEP).score(pivot) - family.errors(tau - STEP).score(pivot))
            / (2 * STEP);
    double width = STEP * Math.exp(tau);
    double byLocation = (errors.score(pivot - width) - errors.score(pivot + width)) / (2 * width);
    double tauChange = spread * Math.sqrt(spreadVariance);
    double ownError = Math.sqrt(Math.max(0, locationVariance - regression * covariance));
    double movedScore =
        score + byLocation * (regression * tauChange + level * ownError) + byTau * tauChange;
    return Law.located(
        family,
        location + pivot - family.errors(tau + tauChange).error(movedScore),
        tau + tauChange);
  }
}
