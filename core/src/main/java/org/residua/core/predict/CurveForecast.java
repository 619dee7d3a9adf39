package org.residua.core.predict;

import java.util.function.Function;
import java.util.stream.Stream;
import org.residua.core.survival.Limits;

/**
 * A forecast from a curve or a baseline, under the most likely reading of its ages and under those
 * that give the fewest and the most failures. The limits hold under all three.
 */
record CurveForecast(FailureForecast likeliest, FailureForecast lowest, FailureForecast highest)
    implements Forecast {

  @Override
  public long units() {
    return likeliest.units();
  }

  @Override
  public double expected() {
    return likeliest.expected();
  }

  @Override
  public double variance() {
    return likeliest.curveVariance();
  }

  @Override
  public Limits expectedLimits(double significanceLevel) {
    return widest(reading -> reading.expectedLimits(significanceLevel));
  }

  @Override
  public Limits predictionLimits(double significanceLevel) {
    return widest(reading -> reading.predictionLimits(significanceLevel));
  }

  CurveForecast and(CurveForecast other) {
    return new CurveForecast(
        likeliest.plus(other.likeliest), lowest.plus(other.lowest), highest.plus(other.highest));
  }

  private Limits widest(Function<FailureForecast, Limits> limits) {
    return Stream.of(likeliest, lowest, highest)
        .distinct()
        .map(limits)
        .reduce(
            (a, b) -> new Limits(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
        .orElseThrow();
  }
}
