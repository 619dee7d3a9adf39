package org.residua.core.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.residua.core.Lifetimes;
import org.residua.core.period.Periods;
import org.residua.core.period.Recording;
import org.residua.core.period.RiskRows;
import org.residua.core.predict.TabulatedCurve.Reach;
import org.residua.core.regression.Profile;

/**
 * Predictions from a survival curve: from its steps or, if its failures were recorded by period,
 * from those steps spread over their periods. Either way it covers the same ages.
 */
public final class CurvePredictor implements Predictor {
  private final TabulatedCurve curve;
  private final double horizon;
  private final @Nullable ModelPredictor spread;

  /**
   * Takes a curve, and keeps the arrays.
   *
   * @param rows its counts; if they are not known, one failure wherever it falls
   * @param survival its value at each of the rows
   * @param atStart the units that were observed from its start
   * @param recording also gives the horizon
   */
  public CurvePredictor(RiskRows rows, double[] survival, double atStart, Recording recording) {
    horizon = recording.horizon();
    TabulatedCurve.RiskSets riskSets =
        new TabulatedCurve.RiskSets(
            row -> rows.atRisk()[row],
            row -> rows.failures()[row],
            row -> Math.max(1, row == 0 ? atStart : stayed(rows, row)));
    curve =
        new TabulatedCurve(
            rows.start(), rows.times(), survival, Double.isNaN(rows.atRisk()[0]) ? null : riskSets);
    if (Periods.detect(rows, recording).isPresent()) {
      List<Baseline> baseline = List.of(baseline(rows, atStart));
      spread =
          new ModelPredictor(
              ProportionalHazards.of(new double[0], new double[0][], baseline, recording), horizon);
    } else {
      spread = null;
    }
  }

  /** The number of the curve's rows. */
  public int size() {
    return curve.size();
  }

  @Override
  public Reach reach(Profile unit, double age) {
    return curve.reach(age, horizon);
  }

  @Override
  public boolean extrapolates(Profile unit, double age) {
    return false;
  }

  @Override
  public double start(Profile unit) {
    return curve.start();
  }

  @Override
  public double end(Profile unit) {
    return curve.end();
  }

  @Override
  public boolean isRestricted() {
    return curve.isRestricted();
  }

  @Override
  public double failureProbability(Profile unit, double age) {
    double stepped = curve.failureProbability(age, horizon);
    return spread == null || Double.isNaN(stepped)
        ? stepped
        : spread.uncheckedProbability(unit, age);
  }

  @Override
  public double meanRemainingLife(Profile unit, double age) {
    double stepped = curve.meanRemainingLife(age);
    return spread == null || Double.isNaN(stepped) ? stepped : spread.meanRemainingLife(unit, age);
  }

  @Override
  public double medianRemainingLife(Profile unit, double age) {
    if (spread == null) {
      return curve.medianRemainingLife(age);
    }
    return Double.isNaN(curve.meanRemainingLife(age))
        ? Double.NaN
        : spread.medianRemainingLife(unit, age);
  }

  @Override
  public Optional<Periods> periods() {
    return spread == null ? Optional.empty() : spread.periods();
  }

  @Override
  public Covered cover(InService units) {
    Lifetimes.Builder ages = Lifetimes.builder();
    for (int row = 0; row < units.size(); row++) {
      ages.add(0, units.age(row), false, units.count(row));
    }
    return new CoveredUnits(
        new Fleet(curve, ages.build(), horizon),
        spread == null
            ? null
            : spread.fleet(units.where(i -> curve.reach(units.age(i), horizon) == Reach.COVERED)));
  }

  private record CoveredUnits(Fleet stepped, @Nullable Covered spread) implements Covered {
    @Override
    public Forecast forecast() {
      return spread == null ? Forecast.of(stepped.forecast()) : spread.forecast();
    }

    @Override
    public Forecast sketch(double span) {
      return spread == null ? Forecast.of(stepped.forecast(span)) : spread.sketch(span);
    }

    @Override
    public long thinlySupportedUnits() {
      return stepped.thinlySupportedUnits();
    }
  }

  /** The units at risk at a row that were so at the row before, too. */
  private static double stayed(RiskRows rows, int row) {
    double left = rows.atRisk()[row - 1] - rows.failures()[row - 1] - rows.censored()[row - 1];
    return left < rows.atRisk()[row] ? left : rows.atRisk()[row];
  }

  /** The curve as a hazard with Greenwood's variances, after a first row for the start. */
  private Baseline baseline(RiskRows rows, double atStart) {
    double[] failures = withFirst(0, rows.failures());
    double[] atRisk = withFirst(atStart, rows.atRisk());
    double[] hazards = new double[failures.length];
    double[] variances = new double[failures.length];
    for (int row = 1; row < hazards.length && curve.survival(row - 2) > 0; row++) {
      hazards[row] = Math.log(curve.survival(row - 2) / curve.survival(row - 1));
      variances[row] = failures[row] / (atRisk[row] * Math.max(1, atRisk[row] - failures[row]));
    }
    // Without the column of the censored, the risk sets stand as they are.
    double[] censored = withFirst(0, rows.censored());
    Arrays.setAll(censored, row -> Double.isNaN(censored[row]) ? 0 : censored[row]);
    return new Baseline(
        rows.start(),
        curve.end(),
        withFirst(rows.start(), rows.times()),
        failures,
        hazards,
        variances,
        new double[0][],
        atRisk,
        censored,
        false);
  }

  private static double[] withFirst(double first, double[] rest) {
    return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
  }
}
