package org.residua.analysis.mrl;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.flag;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.GroupResult;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.RiskTable;
import org.residua.core.mrl.ExponentialFit;
import org.residua.core.mrl.MeanResidualLife;
import org.residua.core.mrl.MeanResidualLifeBand;

/** The table {@code summary}. */
final class SummaryTable {
  static final TableSpec SPEC =
      TableSpec.of(
          "summary",
          "The sample, its mean life and the verdict on an exponential law, for each group.",
          count("Units", "The number of units."),
          count("Events", "The number that failed."),
          number("Mean life", "The mean age at failure, counting no unit beyond Tau."),
          number("Std error", "Its standard error."),
          number("Tau", "The age beyond which no life is counted."),
          flag("Restricted", "Whether units outlive Tau, so that all means understate."),
          number("Band end", "The last age that the band covers."),
          flag(
              "Constant fits",
              "Whether an exponential law, whose mean residual life is constant, fits inside the"
                  + " two-sided band. Under censoring or a limit tau, that constant is restricted"
                  + " to Tau as the curve is."),
          number(
              "Constant lower", "The smallest exponential mean that fits; missing if none does."),
          number("Constant upper", "The largest; missing if none does or there is no largest."),
          text("Conclusion", "The verdict in words."));

  private SummaryTable() {}

  static GroupResult.Part of(
      MrlMethod method,
      RiskTable table,
      @Nullable MeanResidualLife curve,
      @Nullable MeanResidualLifeBand band) {
    return new GroupResult.Part(
        1,
        rows -> {
          rows.count(table.units()).count(table.totalEvents());
          if (curve != null) {
            rows.number(curve.start() + curve.value(-1, curve.start()));
            rows.number(curve.standardError(-1));
            rows.number(Objects.requireNonNullElse(method.tau(), curve.end()));
            rows.flag(curve.isRestricted());
          }
          if (band != null) {
            writeVerdict(method.significanceLevel(), band, rows);
          }
          rows.endWithMissing();
        });
  }

  private static void writeVerdict(double significanceLevel, MeanResidualLifeBand band, Rows rows) {
    ExponentialFit fit =
        ExponentialFit.inside(
            MeanResidualLifeBand.of(
                band.curve(), MeanResidualLifeBand.Sides.TWO_SIDED, significanceLevel));
    String level = Wording.percent(1 - significanceLevel);
    rows.number(band.end()).flag(fit.isTenable());
    if (fit.isTenable()) {
      rows.number(fit.lowestMean()).number(fit.highestMean());
      rows.text(
          "An exponential law fits inside the "
              + level
              + " band: these data do not show that remaining life depends on age.");
    } else {
      rows.missing().missing();
      rows.text(
          "No exponential law fits inside the "
              + level
              + " band: remaining life depends on age, so do not assume a constant failure rate.");
    }
  }
}
