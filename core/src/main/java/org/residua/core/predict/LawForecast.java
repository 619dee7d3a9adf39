package org.residua.core.predict;

import org.residua.core.StandardNormal;
import org.residua.core.survival.Limits;

/**
 * A forecast from a parametric model.
 *
 * @param surviving the units less the expected failures, with its own digits
 * @param chanceVariance Σ p(1 − p): what would remain if the model were known
 */
record LawForecast(
    long units, double expected, double surviving, double chanceVariance, double variance)
    implements Forecast {

  /**
   * On the scale of the fleet's log cumulative hazard, log(−log(surviving share)). That is linear
   * in a Weibull law's shape however far it is extrapolated, and keeps the limits within the fleet.
   */
  @Override
  public Limits expectedLimits(double significanceLevel) {
    if (expected == 0 || surviving == 0) {
      return new Limits(expected, expected);
    }
    double hazard =
        expected < surviving ? -Math.log1p(-expected / units) : -Math.log(surviving / units);
    double spread =
        StandardNormal.criticalValue(significanceLevel) * Math.sqrt(variance) / surviving / hazard;
    return new Limits(
        -units * Math.expm1(-hazard * Math.exp(-spread)),
        -units * Math.expm1(-hazard * Math.exp(spread)));
  }

  /** On each side, the model's margin and that of chance add in squares. */
  @Override
  public Limits predictionLimits(double significanceLevel) {
    Limits model = expectedLimits(significanceLevel);
    double tail = significanceLevel / 2;
    double below = Math.max(0, expected - byChance(tail));
    double above = Math.max(0, byChance(1 - tail) - expected);
    return new Limits(
        Math.max(0, Math.rint(expected - Math.hypot(expected - model.lower(), below))),
        Math.min(
            (double) units, Math.rint(expected + Math.hypot(model.upper() - expected, above))));
  }

  LawForecast and(LawForecast other) {
    return new LawForecast(
        units + other.units,
        expected + other.expected,
        surviving + other.surviving,
        chanceVariance + other.chanceVariance,
        variance + other.variance);
  }

  /** A quantile of the count if the model were known, from the rarer of the two outcomes. */
  private double byChance(double probability) {
    if (!(chanceVariance > 0)) {
      return expected;
    }
    return (double)
        (expected <= surviving
            ? new CountLaw(expected, chanceVariance).quantile(probability, units)
            : units - new CountLaw(surviving, chanceVariance).quantile(1 - probability, units));
  }
}
