package org.residua.analysis.aft;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.residua.analysis.GroupResult;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.regression.Coding;
import org.residua.analysis.regression.RegressionSample;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.TableSpec;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.aft.LifeRegression;
import org.residua.core.aft.StressLevels;
import org.residua.core.fit.Census;
import org.residua.core.law.Family;
import org.residua.core.regression.ChiSquare;
import org.residua.core.survival.Limits;

/** The summary table, and the checks of the model that it reports. */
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

  private static final int MOST_LEVELS = 30;

  /** These mostly suffice to show that there are too many levels. */
  private static final int FIRST_ROWS = 1000;

  /** Other laws are tried up to this many rows. */
  private static final int MOST_COMPARED_ROWS = 100_000;

  /** A likelihood twenty times the true law's turns up in about one sample in a hundred. */
  private static final double CLEARLY_BETTER = 3;

  /** The three checks warn only at this level, so that together they rarely do on sound data. */
  private static final double ALARMING = 0.01;

  private AftSummary() {}

  static GroupResult.Part of(
      RegressionSample sample,
      LifeRegression fit,
      AftOptions options,
      Warnings warnings,
      Progress progress) {
    double level = options.significanceLevel();
    Optional<StressLevels> levels =
        levelOfRows(sample)
            .map(
                rows ->
                    new StressLevels(sample.observations(), sample, fit.family(), rows, progress));
    double equalScale = levels.map(StressLevels::equalScale).orElse(ChiSquare.NONE).pValue();
    double relation = levels.map(StressLevels::relation).orElse(ChiSquare.NONE).pValue();
    report(
        equalScale,
        level,
        "that the scatter differs between stress levels. Another cause of failure may act at some of"
            + " them, and then lives carried to other levels are wrong",
        warnings);
    report(
        relation,
        level,
        "that the lives at the tested levels do not follow the fitted relation, so lives at other"
            + " levels may be far off",
        warnings);
    if (Double.isNaN(equalScale) && fit.family().hasShape() && hasStress(sample.coding())) {
      warnings.note(
          "Equal scatter was not tested: that needs 2 to {} stress levels, two of them with three"
              + " failures or more.",
          MOST_LEVELS);
    }
    if (sample.observations().size() <= MOST_COMPARED_ROWS) {
      checkOtherLaws(fit, warnings);
    }
    double scale = fit.scale();
    Limits limits = fit.scaleLimits(options.limits(), level);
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
                .number(equalScale)
                .number(relation)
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

  private static void report(double pValue, double level, String doubt, Warnings warnings) {
    if (pValue <= Math.min(level, ALARMING)) {
      warnings.add("A test shows " + doubt + ". Look at the plot.");
    } else if (pValue <= level) {
      warnings.note("There is a sign (p = {}) " + doubt + ".", Wording.number(pValue, 2));
    }
  }

  private static boolean hasStress(Coding coding) {
    return coding.covariates().stream().anyMatch(each -> each.kind().isStress());
  }

  /**
   * Each row's level: its combination of the stresses or, without any, of all covariates. Empty if
   * there are too many.
   */
  private static Optional<int[]> levelOfRows(RegressionSample sample) {
    int rows = sample.observations().size();
    return levelOfRows(sample, Math.min(rows, FIRST_ROWS))
        .flatMap(first -> levelOfRows(sample, rows));
  }

  private static Optional<int[]> levelOfRows(RegressionSample sample, int count) {
    boolean hasStress = hasStress(sample.coding());
    int[] rows = IntStream.range(0, count).toArray();
    int[] levels = new int[count];
    for (int index = 0; index < sample.coding().covariates().size(); index++) {
      if (!hasStress || sample.coding().covariates().get(index).kind().isStress()) {
        if (!split(levels, sample.values(index, rows))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(levels);
  }

  /** Splits the levels by a further covariate; false if that makes too many. */
  private static boolean split(int[] levels, double[] values) {
    record Cell(int level, double value) {}
    Map<Cell, Integer> cells = new HashMap<>();
    for (int row = 0; row < levels.length && cells.size() <= MOST_LEVELS; row++) {
      levels[row] =
          cells.computeIfAbsent(new Cell(levels[row], values[row] + 0.0), key -> cells.size());
    }
    return cells.size() <= MOST_LEVELS;
  }

  private static void checkOtherLaws(LifeRegression fit, Warnings warnings) {
    LifeRegression best = fit;
    for (Family family : AftOptions.FAMILIES) {
      if (family != fit.family() && family.hasShape()) {
        LifeRegression other = under(family, fit);
        best = other.logLikelihood() > best.logLikelihood() ? other : best;
      }
    }
    if (best.logLikelihood() > fit.logLikelihood() + CLEARLY_BETTER) {
      warnings.add(
          "The {} law fits clearly better than the {} one: its log-likelihood is higher by {}. Early"
              + " B-lives depend much on the law, so compare with that distribution"
              + " (--distribution).",
          best.family().label(),
          fit.family().label(),
          Wording.number(best.logLikelihood() - fit.logLikelihood(), 2));
    }
  }

  /** The fit under another law; the one given if that has no maximum. */
  private static LifeRegression under(Family family, LifeRegression fit) {
    try {
      return fit.under(family);
    } catch (NotEstimableException e) {
      return fit;
    }
  }
}
