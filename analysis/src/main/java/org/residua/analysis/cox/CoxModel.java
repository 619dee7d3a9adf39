package org.residua.analysis.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.model.ModelValues;
import org.residua.analysis.regression.FittedRegression;
import org.residua.analysis.regression.RegressionSample;
import org.residua.core.cox.CoxFit;
import org.residua.core.predict.Baseline;
import org.residua.core.predict.ProportionalHazards;

/**
 * A Cox model in the model table: its covariates, its coefficients, and each stratum's baseline.
 */
public final class CoxModel {
  /** The kind of such a model. */
  public static final String KIND = "cox";

  private CoxModel() {}

  /** Reads one group's part of a model of this kind. */
  public static FittedRegression read(ModelValues values) {
    double[] coefficients = FittedRegression.coefficients(values);
    double[][] covariance = FittedRegression.covariance(values);
    List<Baseline> baselines = baselines(values, coefficients.length);
    return new FittedRegression(
        values,
        recording -> ProportionalHazards.of(coefficients, covariance, baselines, recording));
  }

  /** The strata's rows stand one after another in each list. */
  static ModelValues store(
      RegressionSample sample, List<String> strataColumns, CoxFit fit, Warnings warnings) {
    List<Baseline> strata = fit.baselines();
    fit.firstGap()
        .ifPresent(
            gap ->
                warnings.add(
                    "No unit{} was under observation from age {} to {}. The hazard ratios hold, but"
                        + " a forecast from the model counts no failures at those ages.",
                    strataColumns.isEmpty() ? "" : " of one of the strata",
                    gap.from(),
                    gap.to()));
    ModelValues.Builder values =
        FittedRegression.store(
                sample, strataColumns, fit.centres(), fit.coefficients(), fit.covariance())
            .numbers("first ages", each(strata, Baseline::start))
            .numbers("last ages", each(strata, Baseline::end))
            .numbers("pooled", each(strata, stratum -> stratum.merged() ? 1 : 0))
            .numbers("baseline rows", each(strata, stratum -> stratum.times().length))
            .numbers("times", joined(strata, Baseline::times))
            .numbers("failed", joined(strata, Baseline::failures))
            .numbers("at risk", joined(strata, Baseline::atRisk))
            .numbers("censored", joined(strata, Baseline::censored))
            .numbers("hazards", joined(strata, Baseline::hazards))
            .numbers("variances", joined(strata, Baseline::variances));
    for (int term = 0; term < sample.terms(); term++) {
      int own = term;
      values.numbers(drifts(term), joined(strata, stratum -> stratum.drifts()[own]));
    }
    return values.build();
  }

  private static List<Baseline> baselines(ModelValues values, int terms) {
    double[] starts = values.numbers("first ages");
    double[] ends = values.numbers("last ages");
    double[] pooled = values.numbers("pooled");
    double[] sizes = values.numbers("baseline rows");
    Map<String, double[]> lists = new HashMap<>();
    List<Baseline> strata = new ArrayList<>();
    for (int stratum = 0, next = 0; stratum < sizes.length; stratum++) {
      int from = next;
      int to = from + (int) sizes[stratum];
      Function<String, double[]> own =
          name -> Arrays.copyOfRange(lists.computeIfAbsent(name, values::numbers), from, to);
      strata.add(
          new Baseline(
              starts[stratum],
              ends[stratum],
              own.apply("times"),
              own.apply("failed"),
              own.apply("hazards"),
              own.apply("variances"),
              IntStream.range(0, terms)
                  .mapToObj(CoxModel::drifts)
                  .map(own)
                  .toArray(double[][]::new),
              own.apply("at risk"),
              own.apply("censored"),
              pooled[stratum] == 1));
      next = to;
    }
    return strata;
  }

  private static String drifts(int term) {
    return "drifts " + (term + 1);
  }

  private static double[] each(List<Baseline> strata, ToDoubleFunction<Baseline> figure) {
    return strata.stream().mapToDouble(figure).toArray();
  }

  private static double[] joined(List<Baseline> strata, Function<Baseline, double[]> list) {
    return strata.stream().map(list).flatMapToDouble(Arrays::stream).toArray();
  }
}
