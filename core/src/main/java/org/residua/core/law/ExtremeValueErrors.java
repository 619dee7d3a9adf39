package org.residua.core.law;

/** The smallest extreme value law, S(z) = exp(−exp z): the logarithm of a Weibull lifetime. */
final class ExtremeValueErrors extends ScaledErrors {
  /** Below this z, F(z) = exp z to a double's precision. */
  private static final double FAR_LEFT = -40;

  /** Above this z, F(z) = 1. */
  private static final double FAR_RIGHT = 6.5;

  ExtremeValueErrors(double logSpread) {
    super(logSpread);
  }

  @Override
  public void logDensity(double error, LogTerm into) {
    double z = score(error);
    double hazard = Math.exp(z);
    writeDensity(z, z - hazard, 1 - hazard, -hazard, into);
  }

  @Override
  public void logSurvival(double error, LogTerm into) {
    double z = score(error);
    double hazard = Math.exp(z);
    write(z, -hazard, -hazard, -hazard, into);
  }

  @Override
  public void logFailed(double error, LogTerm into) {
    double z = score(error);
    if (z < FAR_LEFT) {
      write(z, z, 1, 0, into);
    } else if (z > FAR_RIGHT) {
      into.clear();
    } else {
      double hazard = Math.exp(z);
      double odds = Math.expm1(hazard);
      double slope = hazard / odds;
      write(z, -LogTerm.log1p(1 / odds), slope, slope * (1 - hazard - slope), into);
    }
  }

  @Override
  public double scoreOfHazard(double cumulativeHazard) {
    return Math.log(cumulativeHazard);
  }
}
