package org.residua.core.law;

/**
 * The logarithm of a probability or density, with its first two derivatives by the location μ and
 * the log spread τ. It is overwritten in place, so that a million rows allocate nothing.
 */
public final class LogTerm {
  /** The logarithm. */
  public double value;

  /** ∂/∂μ. */
  public double mu;

  /** ∂/∂τ. */
  public double tau;

  /** ∂²/∂μ². */
  public double muMu;

  /** ∂²/∂μ∂τ. */
  public double muTau;

  /** ∂²/∂τ². */
  public double tauTau;

  /** Starts as the logarithm of 1. */
  public LogTerm() {}

  /** Becomes the logarithm of 1. */
  public void clear() {
    value = 0;
    mu = 0;
    tau = 0;
    muMu = 0;
    muTau = 0;
    tauTau = 0;
  }

  /** Adds a multiple of another term. */
  public void add(double factor, LogTerm other) {
    value += factor * other.value;
    mu += factor * other.mu;
    tau += factor * other.tau;
    muMu += factor * other.muMu;
    muTau += factor * other.muTau;
    tauTau += factor * other.tauTau;
  }

  /** Turns log P into log(1 − P). */
  public void complement() {
    double rest = value < -1 ? log1p(-Math.exp(value)) : Math.log(-Math.expm1(value));
    double odds = Math.exp(value - rest);
    if (odds == 0) {
      clear();
      return;
    }
    double bend = odds * (1 + odds);
    muMu = -odds * muMu - bend * mu * mu;
    muTau = -odds * muTau - bend * mu * tau;
    tauTau = -odds * tauTau - bend * tau * tau;
    mu *= -odds;
    tau *= -odds;
    value = rest;
  }

  /** log(1 + x) by Kahan's device: in Java 17, {@link Math#log1p} is a far slower native call. */
  static double log1p(double x) {
    double sum = 1 + x;
    return sum == 1 ? x : Math.log(sum) * x / (sum - 1);
  }
}
