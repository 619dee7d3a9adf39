package org.residua.analysis.mcf;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.small;
import static org.residua.analysis.table.Column.text;

import org.residua.analysis.GroupResult;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.mcf.MeanEstimate;
import org.residua.core.mcf.MeanLimits;
import org.residua.core.mcf.RepairHistory;
import org.residua.core.mcf.TrendTest;
import org.residua.core.survival.Limits;

/** The tables curve and summary. */
record MeanTables(McfOptions options, MeanLimits limits) {
  private static final Column[] ESTIMATE = {
    number(
        "Mean cumulative", "The mean number of repairs, or their cost, for a unit up to this age."),
    number("Std error", "Its standard error, which allows for units that differ."),
    number("Lower", "Lower confidence limit at this age alone."),
    number("Upper", "Upper confidence limit at this age alone.")
  };

  static final TableSpec CURVE =
      TableSpec.of(
              "curve",
              "The mean for a unit, at each age with a repair and the last one, or at chosen ages.",
              number("Time", "The age."),
              count("At risk", "Units watched at this age."))
          .plus(ESTIMATE)
          .plus(count("Repairs so far", "The repairs of all units up to and at this age."));

  static final TableSpec SUMMARY =
      TableSpec.of(
              "summary",
              "The repairs, the mean at the last age watched, and whether the rate changes with age.",
              count("Units", "All units, repaired or not."),
              count("Repairs", "All their repairs."),
              small("Rate", "Repairs, or cost, for each unit and unit of time watched."),
              number("Time", "The last age watched."))
          .plus(ESTIMATE)
          .plus(
              number("Trend z", "Laplace's statistic, made robust. Above 0 if the rate rises."),
              number(
                  "Trend p-value", "The chance of so large a trend either way at a steady rate."),
              text("Conclusion", "What the test of trend says, at the significance level."));

  GroupResult.Part curve(GroupMean mean, Warnings warnings) {
    AgeRange range = mean.range();
    range.noteUncovered(options.chosenTimes(), warnings);
    double[] ages = range.rows(options.chosenTimes());
    return new GroupResult.Part(
        ages.length,
        rows -> {
          for (double age : ages) {
            rows.number(age).count(mean.watched().atRiskAt(age));
            if (range.covers(age)) {
              int step = mean.curve().stepAt(age);
              write(mean.curve().estimate(step), rows).count(mean.curve().repairs(step)).end();
            } else {
              rows.endWithMissing();
            }
          }
        });
  }

  GroupResult.Part summary(GroupMean mean) {
    RepairHistory history = mean.history();
    TrendTest trend = mean.trend();
    return new GroupResult.Part(
        1,
        rows -> {
          rows.count(history.units()).count(history.repairs()).number(history.rate());
          rows.number(mean.watched().largestTime());
          write(mean.curve().estimate(mean.curve().size() - 1), rows);
          rows.number(Double.isNaN(trend.pValue()) ? Double.NaN : trend.z()).number(trend.pValue());
          rows.text(conclusion(trend)).end();
        });
  }

  private Rows write(MeanEstimate estimate, Rows rows) {
    Limits own = limits.of(estimate);
    rows.number(estimate.mean()).number(estimate.standardError());
    return rows.number(own.lower()).number(own.upper());
  }

  private String conclusion(TrendTest trend) {
    double level = options.significanceLevel();
    if (!trend.canRejectAt(level)) {
      return "Too few repaired units to test a trend.";
    }
    if (!(trend.pValue() <= level)) {
      return Wording.fill("No trend is shown at level {}.", level);
    }
    return Wording.fill(
        "{} {} with age, at level {}.",
        options.cost() == null ? "Repairs come" : "Cost accrues",
        trend.z() > 0 ? "faster" : "slower",
        level);
  }
}
