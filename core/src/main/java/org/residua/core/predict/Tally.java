package org.residua.core.predict;

/**
 * The sums over a fleet under one model.
 *
 * @param surviving the units less the expected failures, with its own digits
 * @param chanceVariance Σ p(1 − p): what would remain if the model were known
 * @param variance of {@code expected}, by the delta method
 */
record Tally(
    long units, double expected, double surviving, double chanceVariance, double variance) {
  private static final double LEAST_LEVEL = -700;
  private static final double GREATEST_LEVEL = 6.5;

  /** The fleet's log cumulative hazard, log(−log(surviving share)), kept finite. */
  static double level(double failing, double surviving) {
    double all = failing + surviving;
    double hazard = failing < surviving ? -Math.log1p(-failing / all) : -Math.log(surviving / all);
    return Math.max(LEAST_LEVEL, Math.min(GREATEST_LEVEL, Math.log(hazard)));
  }

  double level() {
    return level(expected, surviving);
  }

  /** The standard error of the level. */
  double levelError() {
    return variance > 0 && surviving > 0 ? Math.sqrt(variance) / surviving / Math.exp(level()) : 0;
  }

  Tally plus(Tally other) {
    return new Tally(
        units + other.units,
        expected + other.expected,
        surviving + other.surviving,
        chanceVariance + other.chanceVariance,
        variance + other.variance);
  }
}
