package org.residua.analysis.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.analysis.period.RecordedAges;
import org.residua.analysis.survival.SurvivalOptions;
import org.residua.core.fit.LimitMethod;
import org.residua.core.law.Family;

/**
 * The Distribution Fitter's settings. A value out of range is refused at once.
 *
 * @param shape the law's known shape; null to estimate it
 * @param probabilities the shares failed of the quantiles
 * @param chosenTimes the ages of the curve's rows; none for evenly spaced ones
 * @param recorded if neither part is set, the ages are fitted as exact
 * @param resamples the most simulated samples of one test of fit
 */
public record FitOptions(
    Distribution distribution,
    @Nullable Double shape,
    LimitMethod limits,
    List<Double> probabilities,
    List<Double> chosenTimes,
    RecordedAges recorded,
    double significanceLevel,
    int resamples,
    long seed) {
  /** The B10 life and the quartiles, as the Survival Estimator gives them. */
  public static final List<Double> DEFAULT_PROBABILITIES = SurvivalOptions.DEFAULT_PROBABILITIES;

  /** The range of a known shape, within which every law with a logarithmic scale is computable. */
  private static final double SMALLEST_SHAPE = 0.02;

  private static final double LARGEST_SHAPE = 1e4;
  private static final double LARGEST_LOG_DEVIATION = 50;

  /** Checks the settings, and puts the lists in order. */
  public FitOptions {
    probabilities = Require.probabilities(probabilities);
    chosenTimes = Require.times(chosenTimes);
    Require.significanceLevel(significanceLevel);
    Require.resamples(resamples);
    if (shape != null) {
      checkShape(distribution, shape);
    }
  }

  /** The analysis: tables parameters, quantiles, curve, comparison and model. */
  public Analysis analysis(InputRules input) {
    return new FitAnalysis(input, this);
  }

  /** The shape to hold a family at; NaN to estimate it. */
  double knownShape(Family family) {
    return shape != null && distribution.family().orElse(null) == family ? shape : Double.NaN;
  }

  private static void checkShape(Distribution distribution, double shape) {
    String setting = "The known shape (--shape)";
    Require.positive(setting, shape);
    Family family =
        distribution
            .family()
            .filter(Family::hasShape)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "{} needs a distribution (--distribution) that has a shape, such as Weibull."
                            + " Choose one, or leave the shape unset.",
                        setting));
    boolean deviation = family == Family.LOGNORMAL;
    double least = deviation ? 1 / LARGEST_SHAPE : SMALLEST_SHAPE;
    double most = deviation ? LARGEST_LOG_DEVIATION : LARGEST_SHAPE;
    if (family.isLogarithmic() && (shape < least || shape > most)) {
      throw new BadInputException(
          "{} of a {} law must be from {} to {}, not {}.",
          setting,
          family.label(),
          least,
          most,
          shape);
    }
  }
}
