package org.residua.core.plan;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.StandardNormal;

/** An assumed law of lifetimes. It works in the cumulative hazard, which keeps both tails exact. */
public record LifetimeLaw(LifetimeFamily family, double shape, double scale) {
  private static final int EVALUATIONS = 1000;

  /** Beyond ± this, exp leaves a double's range. */
  private static final double LARGEST_LOG = 700;

  /** Beyond this many standard deviations, so does the normal tail. */
  private static final double LARGEST_SCORE = 37;

  /** Checks the shape against the family, and that the scale is finite and positive. */
  public LifetimeLaw {
    if (!family.allows(shape) || !(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "No " + family + " law has shape " + shape + " and scale " + scale);
    }
  }

  /** Λ(t) = −log S(t). */
  public double cumulativeHazard(double age) {
    double relative = age / scale;
    return switch (family) {
      case WEIBULL, EXPONENTIAL -> Math.pow(relative, shape);
      case LOGNORMAL -> normalHazard(Math.log(relative) / shape);
      case GAMMA -> gammaHazard(relative);
    };
  }

  /** S(t). */
  public double survival(double age) {
    return Math.exp(-cumulativeHazard(age));
  }

  /** F(t) = 1 − S(t). */
  public double failed(double age) {
    return -Math.expm1(-cumulativeHazard(age));
  }

  /** The age by which that share has failed. */
  public double quantile(double probability) {
    return ageAt(-Math.log1p(-probability));
  }

  /** The mean lifetime. */
  public double mean() {
    return scale
        * switch (family) {
          case WEIBULL -> Math.exp(Gamma.logGamma(1 + 1 / shape));
          case LOGNORMAL -> Math.exp(shape * shape / 2);
          case GAMMA, EXPONENTIAL -> shape;
        };
  }

  /** The inverse of the cumulative hazard. */
  double ageAt(double hazard) {
    return scale
        * switch (family) {
          case WEIBULL, EXPONENTIAL -> Math.pow(hazard, 1 / shape);
          case LOGNORMAL ->
              Math.exp(
                  shape * solve(LifetimeLaw::normalHazard, hazard, -LARGEST_SCORE, LARGEST_SCORE));
          case GAMMA ->
              Math.exp(
                  solve(
                      log -> gammaHazard(Math.exp(log)),
                      hazard,
                      Math.log(shape) - LARGEST_LOG / Math.max(1, shape),
                      Math.log(2 * shape + LARGEST_LOG)));
        };
  }

  private static double normalHazard(double score) {
    return score < 0
        ? -Math.log1p(-StandardNormal.cumulative(score))
        : -Math.log(StandardNormal.cumulative(-score));
  }

  private double gammaHazard(double relative) {
    if (relative > 10 * (shape + LARGEST_LOG)) {
      return Double.POSITIVE_INFINITY;
    }
    return relative < shape
        ? -Math.log1p(-Gamma.regularizedGammaP(shape, relative))
        : -Math.log(Gamma.regularizedGammaQ(shape, relative));
  }

  /** Where a rising function takes the value, or the nearer end. Logarithms straighten it. */
  private static double solve(DoubleUnaryOperator rising, double value, double low, double high) {
    UnivariateFunction excess =
        x ->
            Math.max(
                -LARGEST_LOG, Math.min(LARGEST_LOG, Math.log(rising.applyAsDouble(x) / value)));
    if (!(excess.value(low) < 0)) {
      return low;
    }
    return excess.value(high) <= 0
        ? high
        : new BrentSolver(1e-15, 1e-15).solve(EVALUATIONS, excess, low, high);
  }
}
