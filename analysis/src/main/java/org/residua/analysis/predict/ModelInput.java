package org.residua.analysis.predict;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.residua.analysis.aft.AftModel;
import org.residua.analysis.cox.CoxModel;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.model.LawModel;
import org.residua.analysis.model.Model;
import org.residua.analysis.model.ModelTable;
import org.residua.analysis.regression.FittedRegression;
import org.residua.core.Progress;
import org.residua.core.law.FittedLaw;
import org.residua.core.period.Recording;
import org.residua.core.predict.LawHazard;
import org.residua.core.predict.ModelPredictor;

/** Reads a model table of any kind, and repeats the doubts that were stored with it. */
final class ModelInput {
  static final String NOUN = "model";

  /** The limits' coverage was measured from this many failures on. */
  private static final int ENOUGH_FAILURES = 5;

  /** A law fails its test of fit at this level, which the groups share. */
  private static final double MISFIT = 0.05;

  /** The least p-value that a simulated test is sure to reach. */
  private static final double PLAIN_MISFIT = 0.005;

  private ModelInput() {}

  static Predictors read(
      InputTable table, Recording recording, Warnings warnings, Progress progress) {
    Model model = ModelTable.read(table, progress);
    Map<String, Basis> byLabel = new LinkedHashMap<>();
    Predictors predictors = new Predictors(NOUN, model.grouped(), byLabel);
    for (Model.Part part : model.parts()) {
      String label = part.group().label();
      byLabel.put(label, basis(model, part, recording, warnings.forGroup(label)));
      predictors.alias(label, numberOrNaN(label));
    }
    if (byLabel.isEmpty()) {
      warnings.add("The model table holds no fit, so no unit gets a prediction.");
    }
    return predictors;
  }

  /** The columns that a model's regressions take as numbers. */
  static List<String> numberCovariates(InputTable table) {
    Model model = ModelTable.read(table, Progress.NONE);
    return model.parts().stream()
        .filter(part -> !model.kind().equals(LawModel.KIND))
        .flatMap(part -> regression(model, part).numberColumns().stream())
        .distinct()
        .toList();
  }

  private static Basis basis(Model model, Model.Part part, Recording recording, Warnings warnings) {
    if (model.kind().equals(LawModel.KIND)) {
      return law(part, model.parts().size(), recording.horizon(), warnings);
    }
    FittedRegression fitted = regression(model, part);
    warnOfFewFailures(fitted.failures(), warnings);
    return new Basis(new ModelPredictor(fitted.model(recording), recording.horizon()), fitted, 0);
  }

  private static FittedRegression regression(Model model, Model.Part part) {
    return switch (model.kind()) {
      case CoxModel.KIND -> CoxModel.read(part.values());
      case AftModel.KIND -> AftModel.read(part.values());
      default ->
          throw new BadInputException(
              "The model is of the kind {}, which this version of Residua does not know. Update"
                  + " Residua, or fit the model again.",
              Wording.quoted(model.kind()));
    };
  }

  private static Basis law(Model.Part part, int groups, double horizon, Warnings warnings) {
    FittedLaw fitted = LawModel.law(part.values()).orElse(null);
    if (fitted == null) {
      return new Basis(null, null, 0);
    }
    double pValue = LawModel.fitPValue(part.values());
    if (pValue <= Math.max(MISFIT / groups, PLAIN_MISFIT)) {
      warnings.add(
          "The {} law did not fit its data, so the forecast and its limits may be wrong."
              + " Fit another distribution, or predict from the Survival Estimator's curve.",
          fitted.law().family().label());
    }
    if (LawModel.roundedTo(part.values()) > 0) {
      warnings.add(
          "The law was fitted to ages in whole periods of {} as if they were exact, so the forecast"
              + " and its limits may be wrong. Set the rounding (--rounding) in the Fitter, or predict"
              + " from the Survival Estimator's curve.",
          LawModel.roundedTo(part.values()));
    }
    warnOfFewFailures(fitted.failures(), warnings);
    return new Basis(new ModelPredictor(LawHazard.of(fitted), horizon), null, 0);
  }

  private static void warnOfFewFailures(long failures, Warnings warnings) {
    if (failures < ENOUGH_FAILURES) {
      warnings.add(
          "The model rests on only {}, so the limits are rough and may be too narrow.",
          Wording.counted(failures, "failure"));
    }
  }

  private static double numberOrNaN(String label) {
    try {
      return new BigDecimal(label).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
