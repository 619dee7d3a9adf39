package org.residua.analysis.aft;

import org.residua.analysis.GroupResult;
import org.residua.analysis.regression.RegressionSample;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.TableSpec;
import org.residua.core.aft.LifeRegression;
import org.residua.core.fit.Census;
import org.residua.core.law.Family;
import org.residua.core.survival.Limits;

/** The summary table. */
final class AftSummary {
  static final TableSpec SPEC =
      TableSpec.of(
          "summary",
          "The scatter of the lives, and how well the model holds.",
          Column.number("Scale", "σ, the spread of log life. The Weibull shape is 1/σ."),
          Column.number("Log-likelihood", "At the estimates, with densities per unit of age."),
          Column.text("Distribution", "The law of the lives at fixed covariates."),
          Column.count("Units", "The number of units."),
          Column.count("Events", "The number of failures."),
          Column.number("Scale lower", "σ's lower confidence limit."),
          Column.number("Scale upper", "σ's upper confidence limit."),
          Column.number("Shape", "The law's shape, as the Distribution Fitter gives it."),
          Column.number("AIC", "Akaike's criterion. Of models for the same rows, lower is better."),
          Column.number(
              "P-value", "Of the likelihood-ratio test that no covariate has any effect."),
          Column.number(
              "Equal scale p-value", "Of the test that σ is the same at all stress levels."),
          Column.number(
              "Relation p-value",
              "Of the test that the levels' lives follow the fitted relation."));

  private AftSummary() {}

  static GroupResult.Part of(
      RegressionSample sample, LifeRegression fit, AftChecks checks, AftOptions options) {
    double scale = fit.scale();
    Limits limits = fit.scaleLimits(options.limits(), options.significanceLevel());
    double logLikelihood = fit.logLikelihood();
    double aic = 2 * (fit.parameters() - logLikelihood);
    double effect = fit.pValue();
    Census census = fit.census();
    Family family = fit.family();
    return new GroupResult.Part(
        1,
        rows ->
            rows.number(scale)
                .number(logLikelihood)
                .text(family.label())
                .count(census.units())
                .count(census.failures())
                .number(limits.lower())
                .number(limits.upper())
                .number(family.shape(Math.log(scale)))
                .number(aic)
                .number(effect)
                .number(checks.equalScale())
                .number(checks.relation())
                .end());
  }

  static GroupResult.Part withoutFit(RegressionSample sample, Family family) {
    long units = sample.observations().units();
    long failures = sample.failures();
    return new GroupResult.Part(
        1,
        rows ->
            rows.missing()
                .missing()
                .text(family.label())
                .count(units)
                .count(failures)
                .endWithMissing());
  }
}
