package org.residua.core.law;

/** Errors that are the spread times a standard variable z, which is also their score. */
abstract class ScaledErrors implements ErrorLaw {
  private final double logSpread;
  private final double precision;

  ScaledErrors(double logSpread) {
    this.logSpread = logSpread;
    precision = Math.exp(-logSpread);
  }

  @Override
  public final double score(double error) {
    return error * precision;
  }

  @Override
  public final double error(double score) {
    return score / precision;
  }

  @Override
  public final double hazardOfScore(double score) {
    return cumulativeHazard(error(score));
  }

  /** The chain rule, from a function of z with its two derivatives. */
  final void write(double z, double value, double slope, double bend, LogTerm into) {
    double mixed = slope + z * bend;
    into.value = value;
    into.mu = -slope * precision;
    into.tau = -z * slope;
    into.muMu = bend * precision * precision;
    into.muTau = mixed * precision;
    into.tauTau = z * mixed;
  }

  /** The same for the log density of z, which the spread thins out. */
  final void writeDensity(double z, double value, double slope, double bend, LogTerm into) {
    write(z, value - logSpread, slope, bend, into);
    into.tau -= 1;
  }
}
