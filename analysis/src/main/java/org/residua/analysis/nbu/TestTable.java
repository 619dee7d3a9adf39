package org.residua.analysis.nbu;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.text;

import org.residua.analysis.GroupResult;
import org.residua.analysis.calibration.Simulated;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.nbu.NbuStatistic;

/** The table {@code test}. */
final class TestTable {
  static final TableSpec SPEC =
      Simulated.withColumns(
          TableSpec.of(
              "test",
              "Whether new units outlast used ones, in one row for each group.",
              number(
                  "Statistic",
                  "J, the chance that one unit outlives two others used in turn. It is near 0.25"
                      + " without ageing and smaller with wear-out; censoring and rounding shift it."),
              number("Variance", "The paper's variance of J without ageing, times the units."),
              number("Z", "J less 0.25, in standard errors."),
              number(
                  "Normal p-value",
                  "The paper's p-value, for comparison only. It finds wear-out far too often."),
              number(
                  "P-value",
                  "The p-value to rely on: the share of samples simulated without ageing that are"
                      + " at least as extreme as the data."),
              text("Conclusion", "What P-value means, in words."),
              count("Units", "The number of units."),
              count("Events", "The number that failed."),
              text(
                  "Calibrated statistic",
                  "What P-value rests on: Z; J under delayed entry; or from 40% censoring on the J"
                      + " ratio, which allows for the ages that were not seen."),
              number("Observed", "Its value in the data."),
              number("Median without ageing", "Its median in the simulated samples."),
              text("Computation", "How J was computed."),
              number("Error bound", "How far J can be from its exact value; 0 unless binned.")));

  private TestTable() {}

  static GroupResult.Part of(NbuMethod method, NbuResult result) {
    return new GroupResult.Part(1, rows -> write(method, result, rows));
  }

  private static void write(NbuMethod method, NbuResult result, Rows rows) {
    // Without a failure J would be that of the largest time alone.
    boolean hasStatistic = result.table().totalEvents() > 0;
    NbuStatistic statistic = result.statistic();
    rows.number(hasStatistic ? statistic.value() : Double.NaN);
    rows.number(result.normal().variance()).number(result.normal().z());
    rows.number(result.normalPValue(method.alternative()));
    rows.number(result.pValue(method.alternative())).text(Conclusion.of(method, result));
    rows.count(result.table().units()).count(result.table().totalEvents());
    double[] values = result.nullValues();
    if (values.length > 0) {
      rows.text(result.formName()).number(result.observed()).number(values[values.length / 2]);
    } else {
      rows.missing().missing().missing();
    }
    if (hasStatistic) {
      rows.text(describe(statistic.method())).number(statistic.errorBound());
    } else {
      rows.missing().missing();
    }
    result.simulated().endRow(rows);
  }

  private static String describe(NbuStatistic.Method method) {
    return switch (method) {
      case DIRECT -> "exact sum over all pairs";
      case GRID -> "exact convolution on the data's grid";
      case BINS -> "convolution on bins";
    };
  }
}
