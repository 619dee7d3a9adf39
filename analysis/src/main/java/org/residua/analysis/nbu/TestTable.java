package org.residua.analysis.nbu;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.text;

import org.residua.analysis.GroupResult;
import org.residua.analysis.calibration.Account;
import org.residua.analysis.table.TableSpec;
import org.residua.core.nbu.NbuStatistic;
import org.residua.core.nbu.NormalApproximation;

/** The table {@code test}. */
final class TestTable {
  static final TableSpec SPEC =
      Account.withColumns(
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

  /** Takes what the row needs at once, so that ten thousand groups keep no simulated values. */
  static GroupResult.Part of(NbuMethod method, NbuResult result) {
    // Without a failure J would be that of the largest time alone.
    NbuStatistic statistic = result.table().totalEvents() > 0 ? result.statistic() : null;
    NormalApproximation normal = result.normal();
    double normalPValue = result.normalPValue(method.alternative());
    double pValue = result.pValue(method.alternative());
    String conclusion = Conclusion.of(method, result);
    long units = result.table().units();
    long events = result.table().totalEvents();
    Account account = result.simulated().account();
    String form = result.formName();
    double observed = result.observed();
    double median = result.nullMedian();
    return new GroupResult.Part(
        1,
        rows -> {
          rows.number(statistic == null ? Double.NaN : statistic.value());
          rows.number(normal.variance()).number(normal.z()).number(normalPValue);
          rows.number(pValue).text(conclusion).count(units).count(events);
          if (account.isTested()) {
            rows.text(form).number(observed).number(median);
          } else {
            rows.missing().missing().missing();
          }
          if (statistic == null) {
            rows.missing().missing();
          } else {
            rows.text(describe(statistic.method())).number(statistic.errorBound());
          }
          account.endRow(rows);
        });
  }

  private static String describe(NbuStatistic.Method method) {
    return switch (method) {
      case DIRECT -> "exact sum over all pairs";
      case GRID -> "exact convolution on the data's grid";
      case BINS -> "convolution on bins";
    };
  }
}
