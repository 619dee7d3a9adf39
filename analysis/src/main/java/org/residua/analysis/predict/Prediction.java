package org.residua.analysis.predict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.core.predict.FailureForecast;
import org.residua.core.predict.Fleet;
import org.residua.core.predict.TabulatedCurve;

/** The Survival Predictor with checked settings. */
record Prediction(
    String ageColumn,
    @Nullable String groupColumn,
    @Nullable String countColumn,
    double horizon,
    double significanceLevel,
    boolean failOnMissing,
    @Nullable String timeUnit)
    implements Analysis {
  /** The most rows that one curve may be walked over, once for each group that shares it. */
  private static final long MAX_SHARED_ROWS = 2_000_000_000L;

  @Override
  public List<TableSpec> tables() {
    return List.of(UnitTable.spec(this), SummaryTable.spec(this), SummaryTable.TOTAL);
  }

  @Override
  public Report run(List<InputTable> inputs, Progress progress) {
    Warnings warnings = Warnings.atLevel(significanceLevel);
    Curves curves =
        new CurveReader(inputs.get(PredictOptions.CURVE_INPUT))
            .read(warnings, progress.part(0, 0.4));
    curves.checkGrouping(groupColumn != null, warnings);
    Units units =
        new Units(
            this,
            inputs.get(PredictOptions.UNITS_INPUT),
            curves,
            warnings,
            progress.part(0.4, 0.8));
    TabulatedCurve shared = units.cohorts().size() > 1 ? curves.shared() : null;
    if (shared != null && (long) shared.size() * units.cohorts().size() > MAX_SHARED_ROWS) {
      throw new BadInputException(
          "{} groups of units share one curve of {} rows, and the product of the two may be at most"
              + " {}. Leave out the group column (--group), or merge its values.",
          units.cohorts().size(),
          shared.size(),
          MAX_SHARED_ROWS);
    }
    List<Outlook> outlooks = new ArrayList<>();
    for (Cohort cohort : units.cohorts()) {
      progress.report(0.8 + 0.2 * outlooks.size() / units.cohorts().size());
      outlooks.add(cohort.finish(warnings.forGroup(cohort.group().label())));
    }
    // Groups on one curve share its error, so their forecasts cannot be added as if independent.
    FailureForecast total =
        shared != null
            ? new Fleet(shared, units.pooled(), horizon).forecast()
            : outlooks.stream()
                .map(Outlook::forecast)
                .reduce(FailureForecast.NONE, FailureForecast::plus);
    progress.report(1);
    return new Report(
        List.of(
            UnitTable.of(this, units),
            SummaryTable.of(this, outlooks),
            SummaryTable.total(this, units, total)),
        warnings.messages(),
        () -> ForecastPlot.of(this, outlooks));
  }
}
