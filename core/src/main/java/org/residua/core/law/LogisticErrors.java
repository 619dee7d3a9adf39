package org.residua.core.law;

/** The logistic law, S(z) = 1/(1 + exp z). */
final class LogisticErrors extends ScaledErrors {
  LogisticErrors(double logSpread) {
    super(logSpread);
  }

  @Override
  public void logDensity(double error, LogTerm into) {
    double z = score(error);
    double odds = Math.exp(-Math.abs(z));
    double larger = 1 / (1 + odds);
    writeDensity(
        z,
        -Math.abs(z) - 2 * LogTerm.log1p(odds),
        Math.copySign((1 - odds) * larger, -z),
        -2 * odds * larger * larger,
        into);
  }

  @Override
  public void logSurvival(double error, LogTerm into) {
    tail(score(error), 1, into);
  }

  @Override
  public void logFailed(double error, LogTerm into) {
    tail(score(error), -1, into);
  }

  @Override
  public double scoreOfHazard(double cumulativeHazard) {
    return logit(cumulativeHazard);
  }

  /** log(F/S) at a cumulative hazard. */
  static double logit(double cumulativeHazard) {
    return cumulativeHazard + Math.log(-Math.expm1(-cumulativeHazard));
  }

  /** The inverse of {@link #logit}. */
  static double hazardOfLogit(double logit) {
    return Math.max(logit, 0) + LogTerm.log1p(Math.exp(-Math.abs(logit)));
  }

  private void tail(double z, int side, LogTerm into) {
    double outward = side * z;
    double odds = Math.exp(-Math.abs(z));
    double larger = 1 / (1 + odds);
    write(
        z,
        -Math.max(outward, 0) - LogTerm.log1p(odds),
        -side * (outward > 0 ? larger : odds * larger),
        -odds * larger * larger,
        into);
  }
}
