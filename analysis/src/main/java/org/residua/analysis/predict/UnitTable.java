package org.residua.analysis.predict;

import static org.residua.analysis.table.Column.flag;
import static org.residua.analysis.table.Column.number;

import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.predict.TabulatedCurve;

/** The columns that the table {@code units} appends to the units in service. */
final class UnitTable {
  private static final TableSpec SPEC =
      TableSpec.of(
              "units",
              "The units in service, each with its prediction.",
              number(
                  "Failure probability",
                  "The probability of failing within the horizon, given survival so far; missing if"
                      + " the curve does not cover those ages."),
              number(
                  "Mean remaining life",
                  "The further life to expect, counting none beyond the end of the curve."),
              number(
                  "Median remaining life",
                  "The further time within which half of such units fail; missing if the curve"
                      + " does not fall that far."),
              flag(
                  "Mean is restricted",
                  "Whether the curve ends above 0, so that the mean remaining life understates."))
          .appendingTo(PredictOptions.UNITS_INPUT);

  private UnitTable() {}

  static TableSpec spec(Prediction settings) {
    return settings.countColumn() == null
        ? SPEC
        : SPEC.plus(number("Expected failures", "The failure probability times the row's count."));
  }

  static OutputTable of(Prediction settings, Units units) {
    return new OutputTable(
        spec(settings),
        units.rows(),
        rows -> {
          for (int row = 0; row < units.rows(); row++) {
            TabulatedCurve curve = units.curve(row);
            if (curve != null) {
              write(settings, curve, units.age(row), units.count(row), rows);
            }
            rows.endWithMissing();
          }
        });
  }

  private static void write(
      Prediction settings, TabulatedCurve curve, double age, long count, Rows rows) {
    double probability = curve.failureProbability(age, settings.horizon());
    double mean = curve.meanRemainingLife(age);
    rows.number(probability).number(mean).number(curve.medianRemainingLife(age));
    if (Double.isNaN(mean)) {
      rows.missing();
    } else {
      rows.flag(curve.isRestricted());
    }
    if (settings.countColumn() != null) {
      rows.number(probability * count);
    }
  }
}
