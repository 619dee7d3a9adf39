package org.residua.analysis.predict;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Tasks;
import org.residua.core.predict.Forecast;
import org.residua.core.predict.InService;
import org.residua.core.predict.Predictor;

/** Collects one group's units in service. */
final class Cohort {
  private final Group group;
  private final @Nullable Basis basis;
  private IntStream.Builder rows = IntStream.builder();
  private long units;

  /** Takes no basis if the first input has no such group. */
  Cohort(Group group, @Nullable Basis basis) {
    this.group = group;
    this.basis = basis;
  }

  Group group() {
    return group;
  }

  @Nullable Basis basis() {
    return basis;
  }

  /** Counts units, whether or not they can get a prediction. */
  void count(long count) {
    units += count;
  }

  /** Adds a row that has all that a prediction needs. */
  void add(int row) {
    rows.add(row);
  }

  /** The forecast, with a message for each thing that it leaves out. It lets go of the rows. */
  Outlook finish(InService all, Predictors predictors, Warnings warnings) {
    Predictor predictor = basis == null ? null : basis.predictor();
    if (predictor == null) {
      explainAbsence(predictors, warnings);
      return new Outlook(group, units, null, Forecast.NONE);
    }
    InService own = all.select(rows.build().toArray());
    rows = IntStream.builder();
    Predictor.Covered covered = predictor.cover(own);
    Shortfalls shortfalls = new Shortfalls(predictor, predictors.noun());
    Forecast[] forecasts = {Forecast.NONE};
    Tasks.both(own.size(), () -> forecasts[0] = covered.forecast(), () -> shortfalls.count(own));
    Forecast forecast = forecasts[0];
    shortfalls.explain(forecast, covered.thinlySupportedUnits(), warnings);
    return new Outlook(group, units, covered, forecast);
  }

  private void explainAbsence(Predictors predictors, Warnings warnings) {
    if (basis != null) {
      warnings.add(
          "No model could be fitted, so there is no prediction for {}, and the total leaves them"
              + " out. The warnings of the fit say why.",
          Wording.counted(units, "unit"));
    } else if (!predictors.byLabel().isEmpty()) {
      warnings.add(
          "The {} table has no such group, so there is no prediction for {}, and the total"
              + " leaves them out. Its groups are: {}.",
          predictors.noun(),
          Wording.counted(units, "unit"),
          predictors.byLabel().keySet());
    }
  }
}
