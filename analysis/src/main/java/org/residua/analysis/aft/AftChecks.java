package org.residua.analysis.aft;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.regression.Coding;
import org.residua.analysis.regression.RegressionSample;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.aft.CoarseAges;
import org.residua.core.aft.LifeRegression;
import org.residua.core.aft.StressLevels;
import org.residua.core.law.Family;
import org.residua.core.regression.ChiSquare;

/** The checks of a fitted model against its data, and the p-values of the two that are tests. */
record AftChecks(double equalScale, double relation) {
  private static final int MOST_LEVELS = 30;

  /** These mostly suffice to show that there are too many levels. */
  private static final int FIRST_ROWS = 1000;

  /** Other laws are tried up to this many rows. */
  private static final int MOST_COMPARED_ROWS = 100_000;

  /** A likelihood twenty times the true law's turns up in about one sample in a hundred. */
  private static final double CLEARLY_BETTER = 3;

  /** The tests warn only at this level, so that together they rarely do on sound data. */
  private static final double ALARMING = 0.01;

  /** Runs them, and says what they found. */
  static AftChecks run(
      RegressionSample sample,
      LifeRegression fit,
      double level,
      Warnings warnings,
      Progress progress) {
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
    CoarseAges.of(sample.observations(), fit)
        .ifPresent(
            coarse ->
                warnings.doubt(
                    "The failures' ages are multiples of {}, and are fitted as exact. If each stands for the period before it, a typical unit's B10 life is {} times as long. For ages recorded by period, give each failure's period as a lower and an upper end (--lower and --upper).",
                    coarse.step(),
                    Wording.number(coarse.earlyFactor(), 2)));
    return new AftChecks(equalScale, relation);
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
