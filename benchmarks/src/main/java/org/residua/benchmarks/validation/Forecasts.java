package org.residua.benchmarks.validation;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.period.Recording;
import org.residua.core.period.RiskRows;
import org.residua.core.predict.CurvePredictor;
import org.residua.core.predict.Forecast;
import org.residua.core.predict.InService;
import org.residua.core.predict.Predictor;
import org.residua.core.predict.TabulatedCurve;
import org.residua.core.random.Draws;
import org.residua.core.survival.Limits;

/** What the studies of the Survival Predictor share. */
final class Forecasts {
  static final double LEVEL = 0.1;

  /**
   * A forecast, and what became of the units that it covers.
   *
   * @param expected their true expected failures
   * @param chanceVariance the true variance of their failures
   */
  record Trial(Forecast forecast, double expected, double chanceVariance, long failures) {
    /** Whether the prediction limits hold the failures. With no unit covered they do not. */
    boolean predicted() {
      return Shares.holds(limits(), (double) failures);
    }

    boolean expectedHolds() {
      return Shares.holds(forecast.expectedLimits(LEVEL), expected);
    }

    Limits limits() {
      return forecast.predictionLimits(LEVEL);
    }
  }

  private Forecasts() {}

  /** The default settings for that horizon. */
  static Recording detect(double horizon) {
    return new Recording(null, null, horizon);
  }

  /** The predictor that a curve table with these values gives. */
  static Predictor fromCurve(RiskTable table, IntToDoubleFunction survival, Recording recording) {
    long fromNew = table.entries().fromNew();
    return new CurvePredictor(
        RiskRows.of(table),
        IntStream.range(0, table.size()).mapToDouble(survival).toArray(),
        (double) (fromNew > 0 ? fromNew : table.entries().count(0)),
        recording);
  }

  /** The rows as units in service, with their times as ages. */
  static InService units(Lifetimes fleet) {
    return new InService() {
      @Override
      public int size() {
        return fleet.rows();
      }

      @Override
      public double age(int row) {
        return fleet.time(row);
      }

      @Override
      public long count(int row) {
        return fleet.count(row);
      }
    };
  }

  /** That many units at each of some evenly spread ages. */
  static InService spread(int ages, long unitsPerAge, double youngest, double oldest) {
    Lifetimes.Builder fleet = Lifetimes.builder();
    for (int step = 0; step < ages; step++) {
      fleet.add(0, youngest + (oldest - youngest) * step / (ages - 1), false, unitsPerAge);
    }
    return units(fleet.build());
  }

  /** Each row's true probability of failing within the horizon. */
  static double[] risks(Law law, InService units, double horizon) {
    return IntStream.range(0, units.size())
        .mapToDouble(units::age)
        .map(age -> 1 - law.survivalAt(age + horizon) / law.survivalAt(age))
        .toArray();
  }

  /** Forecasts, and then draws the failures. */
  static Trial trial(
      Predictor predictor, InService units, double[] risks, SplittableRandom random) {
    double expected = 0;
    double chanceVariance = 0;
    long failures = 0;
    for (int row = 0; row < units.size(); row++) {
      if (predictor.reach(units.profile(row), units.age(row)) == TabulatedCurve.Reach.COVERED) {
        expected += units.count(row) * risks[row];
        chanceVariance += units.count(row) * risks[row] * (1 - risks[row]);
        failures += Draws.binomial(random, units.count(row), risks[row]);
      }
    }
    return new Trial(predictor.cover(units).forecast(), expected, chanceVariance, failures);
  }
}
