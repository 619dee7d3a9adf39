package org.residua.core.law;

/** The normal law. */
final class NormalErrors extends ScaledErrors {
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
  private static final int MOST_STEPS = 50;

  NormalErrors(double logSpread) {
    super(logSpread);
  }

  @Override
  public void logDensity(double error, LogTerm into) {
    double z = score(error);
    writeDensity(z, -z * z / 2 - LOG_ROOT_TWO_PI, -z, -1, into);
  }

  @Override
  public void logSurvival(double error, LogTerm into) {
    tail(score(error), 1, into);
  }

  @Override
  public void logFailed(double error, LogTerm into) {
    tail(score(error), -1, into);
  }

  /** Newton's method on the logarithm of the smaller tail, which is concave. */
  @Override
  public double scoreOfHazard(double cumulativeHazard) {
    boolean upper = cumulativeHazard > Math.log(2);
    double logTail = upper ? -cumulativeHazard : Math.log(-Math.expm1(-cumulativeHazard));
    double z = Math.sqrt(-2 * logTail);
    for (int step = 0; step < MOST_STEPS && Double.isFinite(z); step++) {
      double ratio = MillsRatio.at(z);
      double change = (Math.log(ratio) - z * z / 2 - LOG_ROOT_TWO_PI - logTail) * ratio;
      z = Math.max(0, z + change);
      if (Math.abs(change) < 1e-9) {
        break;
      }
    }
    return upper ? z : -z;
  }

  private void tail(double z, int side, LogTerm into) {
    double outward = side * z;
    double logDensity = -z * z / 2 - LOG_ROOT_TWO_PI;
    double ratio = MillsRatio.at(Math.abs(z));
    double value;
    double hazard;
    if (outward >= 0) {
      value = logDensity + Math.log(ratio);
      hazard = 1 / ratio;
    } else {
      double density = Math.exp(logDensity);
      value = LogTerm.log1p(-density * ratio);
      hazard = density / (1 - density * ratio);
    }
    write(z, value, -side * hazard, -hazard * (hazard - outward), into);
  }
}
