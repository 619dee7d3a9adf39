package org.residua.core.predict;

import org.residua.core.survival.Limits;

/** How many of a fleet's units fail within a horizon. */
public sealed interface Forecast permits CurveForecast, LawForecast {
  /** The forecast for no units. */
  Forecast NONE = of(FailureForecast.NONE);

  /** The forecast from a curve that can be read in one way only. */
  static Forecast of(FailureForecast forecast) {
    return new CurveForecast(forecast, forecast, forecast);
  }

  /** The units that it covers. */
  long units();

  /** The sum of their failure probabilities. */
  double expected();

  /** The variance of that sum, from the curve's or the model's uncertainty; NaN if not known. */
  double variance();

  /** Confidence limits for the expected number. */
  Limits expectedLimits(double significanceLevel);

  /** Prediction limits for the number that will fail, which add chance. */
  Limits predictionLimits(double significanceLevel);

  /** The forecast for both fleets, from separate samples but the same kind of curve or model. */
  default Forecast plus(Forecast other) {
    if (units() == 0 || other.units() == 0) {
      return units() == 0 ? other : this;
    }
    if (this instanceof CurveForecast one && other instanceof CurveForecast two) {
      return one.and(two);
    }
    if (this instanceof LawForecast one && other instanceof LawForecast two) {
      return one.and(two);
    }
    throw new IllegalArgumentException("A curve's forecast and a law's cannot be added");
  }
}
