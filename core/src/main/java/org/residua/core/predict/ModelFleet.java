package org.residua.core.predict;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.HazardSum;
import org.residua.core.regression.Profile;

/** The failures of units that a model covers. */
final class ModelFleet implements Predictor.Covered {
  /** A sketch takes about this many rows, which puts it within a percent or so. */
  private static final int SKETCH_ROWS = 10_000;

  /** Beyond this probability its complement has lost too many digits. */
  private static final double ALL_BUT_SURE = 1 - 1e-6;

  /** Some of the rows, each standing for that many units. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(int[] rows, double[] weights) {}

  private final HazardModel model;
  private final List<HazardModel> alternatives;
  private final InService units;
  private final double horizon;
  private final long total;

  ModelFleet(HazardModel model, List<HazardModel> alternatives, InService units, double horizon) {
    this.model = model;
    this.alternatives = alternatives;
    this.units = units;
    this.horizon = horizon;
    total = IntStream.range(0, units.size()).mapToLong(units::count).sum();
  }

  @Override
  public Forecast forecast() {
    return forecast(sample(Integer.MAX_VALUE), horizon);
  }

  @Override
  public Forecast sketch(double span) {
    return forecast(sample(SKETCH_ROWS), span);
  }

  /** A sketch finds the readings that give the fewest and the most failures. */
  private Forecast forecast(Sample sample, double span) {
    if (total == 0) {
      return Forecast.NONE;
    }
    if (model instanceof LawHazard law) {
      return underLaw(law, sample, span);
    }
    FailureForecast central = underCurve(model, sample, span);
    if (alternatives.isEmpty()) {
      return Forecast.of(central);
    }
    Sample few = sample(SKETCH_ROWS);
    HazardModel lowest = model;
    HazardModel highest = model;
    double least = expected(model, few, span);
    double most = least;
    for (HazardModel other : alternatives) {
      double expected = expected(other, few, span);
      lowest = expected < least ? other : lowest;
      highest = expected > most ? other : highest;
      least = Math.min(least, expected);
      most = Math.max(most, expected);
    }
    return new CurveForecast(
        central, underCurve(lowest, sample, span), underCurve(highest, sample, span));
  }

  private double expected(HazardModel reading, Sample sample, double span) {
    double sum = 0;
    for (int i = 0; i < sample.rows().length; i++) {
      int row = sample.rows()[i];
      double hazard = reading.hazard(units.profile(row), units.age(row), units.age(row) + span);
      sum -= sample.weights()[i] * Math.expm1(-hazard);
    }
    return sum;
  }

  private FailureForecast underCurve(HazardModel reading, Sample sample, double span) {
    HazardSum sum = reading.sum();
    Tally plain = add(reading, sum, sample, span);
    // Where fleets are added, each one's leverage counts by its time at risk.
    double exposure = (plain.units() + plain.surviving()) / 2;
    return new FailureForecast(
        total,
        plain.expected(),
        plain.chanceVariance(),
        plain.variance(),
        exposure,
        exposure * sum.leverage(),
        0);
  }

  private LawForecast underLaw(LawHazard law, Sample sample, double span) {
    Tally whole = add(law, law.sum(), sample, span);
    Sample few = sample(SKETCH_ROWS);
    double offset = whole.level() - add(law, law.sum(), few, span).level();
    IntFunction<Tally> atShape =
        deviate -> {
          LawHazard moved = law.givenSpread(deviate);
          return add(moved, moved.sum(), few, span);
        };
    return new LawForecast(whole, ExpectedRange.of(total, atShape, law.spreadBias(), offset));
  }

  private Tally add(HazardModel reading, HazardSum sum, Sample sample, double span) {
    double expected = 0;
    double surviving = 0;
    double chanceVariance = 0;
    for (int i = 0; i < sample.rows().length; i++) {
      Profile unit = units.profile(sample.rows()[i]);
      double age = units.age(sample.rows()[i]);
      double weight = sample.weights()[i];
      double probability = sum.add(weight, unit, age, age + span);
      double survival =
          probability > ALL_BUT_SURE
              ? Math.exp(-reading.hazard(unit, age, age + span))
              : 1 - probability;
      expected += weight * probability;
      surviving += weight * survival;
      chanceVariance += weight * probability * survival;
    }
    return new Tally(
        total, Math.min(expected, (double) total), surviving, chanceVariance, sum.variance());
  }

  /**
   * All rows, or else one unit from each of that many equal runs of units. Its place in the run
   * moves on by the golden ratio, so that no pattern in the rows can fall in step with it.
   */
  private Sample sample(int most) {
    if (units.size() <= most) {
      Sample all = new Sample(new int[units.size()], new double[units.size()]);
      for (int row = 0; row < units.size(); row++) {
        all.rows()[row] = row;
        all.weights()[row] = (double) units.count(row);
      }
      return all;
    }
    Sample sample = new Sample(new int[most], new double[most]);
    double run = (double) total / most;
    double passed = (double) units.count(0);
    for (int i = 0, row = 0; i < most; i++) {
      double place = run * (i + i * (Math.sqrt(5) - 1) / 2 % 1);
      while (passed <= place && row < units.size() - 1) {
        passed += (double) units.count(++row);
      }
      sample.rows()[i] = row;
      sample.weights()[i] = run;
    }
    return sample;
  }
}
