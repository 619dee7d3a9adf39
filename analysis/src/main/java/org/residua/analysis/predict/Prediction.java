package org.residua.analysis.predict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.model.ModelTable;
import org.residua.analysis.period.RecordedAges;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.core.period.Recording;
import org.residua.core.predict.Forecast;
import org.residua.core.predict.Predictor;

/** The Survival Predictor with checked settings. */
record Prediction(
    String ageColumn,
    @Nullable String groupColumn,
    @Nullable String countColumn,
    double horizon,
    double significanceLevel,
    boolean failOnMissing,
    boolean ignoreUnused,
    RecordedAges recorded,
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
    InputTable first = inputs.get(PredictOptions.CURVE_INPUT);
    Recording recording = recorded.over(horizon);
    Predictors predictors =
        ModelTable.isModel(first.columnNames())
            ? ModelInput.read(first, recording, warnings, progress.part(0, 0.4))
            : new CurveReader(first).read(recording, warnings, progress.part(0, 0.4));
    predictors.checkGrouping(groupColumn != null, warnings);
    Units units =
        new Units(
            this,
            inputs.get(PredictOptions.UNITS_INPUT),
            predictors,
            warnings,
            progress.part(0.4, 0.8));
    Predictor shared = shared(predictors, units.cohorts().size());
    List<Outlook> outlooks = new ArrayList<>();
    for (Cohort cohort : units.cohorts()) {
      progress.report(0.8 + 0.2 * outlooks.size() / units.cohorts().size());
      outlooks.add(cohort.finish(units, predictors, warnings.forGroup(cohort.group().label())));
    }
    // Groups on one curve share its error, so their forecasts cannot be added as if independent.
    Forecast total =
        shared != null
            ? shared.cover(units.where(row -> units.predictor(row) != null)).forecast()
            : outlooks.stream().map(Outlook::forecast).reduce(Forecast.NONE, Forecast::plus);
    progress.report(1);
    return Report.of(
        List.of(
            UnitTable.of(this, units),
            SummaryTable.of(this, outlooks),
            SummaryTable.total(this, units, total)),
        warnings,
        () -> ForecastPlot.of(this, outlooks, units.total(), total));
  }

  /** The one predictor that serves several groups of units, if there is such. */
  private static @Nullable Predictor shared(Predictors predictors, int groups) {
    Basis shared = groups > 1 ? predictors.shared() : null;
    if (shared != null && (long) shared.rows() * groups > MAX_SHARED_ROWS) {
      throw new BadInputException(
          "{} groups of units share one {} of {} rows, and the product of the two may be at most"
              + " {}. Leave out the group column (--group), or merge its values.",
          groups,
          predictors.noun(),
          shared.rows(),
          MAX_SHARED_ROWS);
    }
    return shared == null ? null : shared.predictor();
  }
}
