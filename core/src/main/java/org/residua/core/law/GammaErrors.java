package org.residua.core.law;

/**
 * The logarithm of a gamma lifetime over its mean, of shape k = 1/spread². Its score is the logit.
 *
 * <p>The likelihood needs the logarithms of the tails and their derivatives by k, which no library
 * has. They come from differentiating the usual series and continued fraction term by term.
 */
final class GammaErrors implements ErrorLaw {
  /** From here on the series is long, and Wilson and Hilferty's cube root errs by under 1e-7. */
  static final double NEARLY_NORMAL = 1e5;

  /** Stirling's series is exact from this argument on. */
  private static final double STIRLING = 20;

  private static final double PRECISION = 1e-16;
  private static final int MOST_TERMS = 10_000;
  private static final int MOST_STEPS = 200;
  private static final NormalErrors STANDARD_NORMAL = new NormalErrors(0);

  private final double spread;
  private final double shape;

  /** c(k) = k log k − k − log Γ(k), and its two derivatives. */
  private final double constant;

  private final double constantSlope;
  private final double constantBend;

  GammaErrors(double logSpread) {
    spread = Math.exp(logSpread);
    shape = Math.exp(-2 * logSpread);
    double value = 0;
    double slope = 0;
    double bend = 0;
    double k = shape;
    for (; k < STIRLING; k++) {
      double logRatio = LogTerm.log1p(1 / k);
      value += 1 - (k + 1) * logRatio;
      slope += 1 / k - logRatio;
      bend -= 1 / (k * k * (k + 1));
    }
    double s = 1 / (k * k);
    constant =
        value
            + Math.log(k / (2 * Math.PI)) / 2
            - (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / k;
    constantSlope = slope + 0.5 / k + s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s / 240)));
    constantBend = bend - s * (0.5 + (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s / 30))) / k);
  }

  @Override
  public void logDensity(double error, LogTerm into) {
    double excess = Math.abs(error) < 0.5 ? Math.expm1(error) : Math.exp(error) - 1;
    double byShape = error - excess + constantSlope;
    into.value = shape * (error - excess) + constant;
    into.mu = shape * excess;
    into.tau = -2 * shape * byShape;
    into.muMu = -shape * (1 + excess);
    into.muTau = -2 * shape * excess;
    into.tauTau = 4 * shape * (byShape + shape * constantBend);
  }

  @Override
  public void logSurvival(double error, LogTerm into) {
    if (!smallerTail(error, into)) {
      into.complement();
    }
  }

  @Override
  public void logFailed(double error, LogTerm into) {
    if (smallerTail(error, into)) {
      into.complement();
    }
  }

  @Override
  public double score(double error) {
    LogTerm term = new LogTerm();
    boolean upper = smallerTail(error, term);
    double tail = term.value;
    term.complement();
    return upper ? term.value - tail : tail - term.value;
  }

  /** Newton's method on the logarithm of the smaller tail, which is concave. */
  @Override
  public double error(double score) {
    if (!Double.isFinite(score)) {
      return score;
    }
    double logTail = -LogisticErrors.hazardOfLogit(Math.abs(score));
    // Chernoff's bound puts the start beyond the root, from where the steps cannot overshoot.
    double reach = -logTail / shape;
    double error =
        score > 0 ? Math.log1p(reach + Math.sqrt(2 * reach)) : -reach - Math.sqrt(2 * reach);
    LogTerm term = new LogTerm();
    for (int step = 0; step < MOST_STEPS; step++) {
      if (score > 0) {
        logSurvival(error, term);
      } else {
        logFailed(error, term);
      }
      double change = (term.value - logTail) / term.mu;
      error += change;
      if (!(Math.abs(change) > 1e-9 * Math.min(1, spread) + 1e-14 * Math.abs(error))) {
        break;
      }
    }
    return error;
  }

  @Override
  public double scoreOfHazard(double cumulativeHazard) {
    return LogisticErrors.logit(cumulativeHazard);
  }

  @Override
  public double hazardOfScore(double score) {
    return LogisticErrors.hazardOfLogit(score);
  }

  /** Writes the tail on the error's side of the bulk, and tells whether it is the upper one. */
  private boolean smallerTail(double error, LogTerm into) {
    if (shape > NEARLY_NORMAL) {
      return cubeRootTail(error, into);
    }
    double relative = Math.exp(error);
    boolean upper = shape * relative > shape + 1;
    logDensity(error, into);
    if (!Double.isFinite(into.value)) {
      into.value = Double.NEGATIVE_INFINITY;
      return upper;
    }
    double densityMu = into.mu;
    double densityTau = into.tau;
    double ratio = upper ? addFraction(relative, into) : addSeries(relative, into);
    into.mu = (upper ? 1 : -1) / ratio;
    into.muMu = into.mu * (densityMu - into.mu);
    into.muTau = into.mu * (densityTau - into.tau);
    return upper;
  }

  /** The lower tail over the density: Σ xⁿ/(k(k + 1)…(k + n)), at x = k · relative. */
  private double addSeries(double relative, LogTerm into) {
    double x = shape * relative;
    double inverse = 1 / shape;
    double term = inverse;
    double logSlope = -inverse;
    double logBend = inverse * inverse;
    double sum = 0;
    double slope = 0;
    double bend = 0;
    for (int n = 1; n < MOST_TERMS && term > PRECISION * sum; n++) {
      sum += term;
      slope += term * logSlope;
      bend += term * (logBend + logSlope * logSlope);
      double next = 1 / (shape + n);
      term *= x * next;
      logSlope += inverse - next;
      logBend += next * next - inverse * inverse;
    }
    slope /= sum;
    addFactor(sum, slope, bend / sum - slope * slope, into);
    return sum;
  }

  /**
   * The upper tail over the density: 1/(b₀ + a₁/(b₁ + …)) with aₙ = n(k − n) and bₙ = x − k + 2n +
   * 1, from the bottom up.
   */
  private double addFraction(double relative, LogTerm into) {
    double x = shape * relative;
    int depth = (int) (8 + 100 / x + 10 * Math.cbrt(shape) / relative);
    double rest = x - shape + 2 * depth + 1;
    double slope = relative - 1;
    double bend = 0;
    for (int n = depth; n > 0; n--) {
      double inverse = 1 / rest;
      double quotient = n * (shape - n) * inverse;
      double quotientSlope = (n - quotient * slope) * inverse;
      bend = -(2 * quotientSlope * slope + quotient * bend) * inverse;
      slope = relative - 1 + quotientSlope;
      rest = x - shape + 2 * n - 1 + quotient;
    }
    slope /= rest;
    addFactor(1 / rest, -slope, slope * slope - bend / rest, into);
    return 1 / rest;
  }

  /** Adds the logarithm of a factor, given that logarithm's derivatives by the shape. */
  private void addFactor(double factor, double logSlope, double logBend, LogTerm into) {
    into.value += Math.log(factor);
    into.tau -= 2 * shape * logSlope;
    into.tauTau += 4 * shape * (logSlope + shape * logBend);
  }

  private boolean cubeRootTail(double error, LogTerm into) {
    double rise = 3 * Math.expm1(error / 3) / spread;
    double z = rise + spread / 3;
    if (z > 0) {
      STANDARD_NORMAL.logSurvival(z, into);
    } else {
      STANDARD_NORMAL.logFailed(z, into);
    }
    double slope = -into.mu;
    double bend = into.muMu;
    double zMu = -Math.exp(error / 3) / spread;
    double zTau = spread / 3 - rise;
    into.mu = slope * zMu;
    into.tau = slope * zTau;
    into.muMu = bend * zMu * zMu - slope * zMu / 3;
    into.muTau = bend * zMu * zTau - slope * zMu;
    into.tauTau = bend * zTau * zTau + slope * z;
    return z > 0;
  }
}
