package org.residua.benchmarks.validation;

import java.util.List;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.predict.InService;
import org.residua.core.predict.Predictor;
import org.residua.core.survival.SurvivalCurve;

/**
 * The coverage of the 90% limits for a fleet's failures. Each replicate draws a sample, estimates
 * its curve, and then draws what becomes of the units that the curve covers.
 */
final class PredictionStudy implements Study {
  /** The fleet's ages are this many, evenly spread. */
  private static final int AGES = 20;

  /**
   * A sample and a fleet.
   *
   * @param unitsPerAge 0 if the fleet is the sample's own censored units
   */
  record Design(
      Observation sample, long unitsPerAge, double youngest, double oldest, double horizon) {
    String fleet() {
      return (unitsPerAge == 0
              ? "its censored units"
              : AGES * unitsPerAge + " units aged " + youngest + " to " + oldest)
          + ", horizon "
          + horizon;
    }
  }

  @Override
  public String name() {
    return "predict";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% limits for a fleet's failures",
        "Sample; fleet",
        "Prediction limits",
        "Limits of the expected number",
        "Prediction limits on the blend",
        "Chance alone, for contrast");
    Observation exponential = Observation.of(Law.exponential(), 100, 0.3, false);
    Observation wearing = Observation.of(Law.weibull(2), 100, 0.3, false);
    Observation field = Observation.of(Law.weibull(2), 700, 0.9, true);
    Observation large = Observation.of(Law.weibull(2), 2000, 0.3, false);
    double worst = 1;
    for (Design design :
        List.of(
            new Design(exponential, 1, 0, 1, 0.2),
            new Design(exponential, 50, 0, 1, 0.2),
            new Design(exponential, 1_000_000_000, 0, 1, 0.2),
            new Design(exponential, 50, 0.5, 0.5, 0.02),
            new Design(exponential, 50, 0, 2.5, 0.5),
            new Design(wearing, 50, 0, 0.1, 0.1),
            new Design(wearing, 50, 0, 1.5, 0.2),
            new Design(wearing, 50, 0.5, 1, 0.8),
            new Design(wearing, 0, 0, 0, 0.2),
            new Design(field, 0, 0, 0, 0.1),
            new Design(field, 500, 0, 0.8, 0.1),
            new Design(large, 50, 0, 1, 0.2),
            new Design(large, 5000, 0, 1, 0.2))) {
      List<Share> shares = coverage(design, samples);
      Shares.print(findings, design.sample() + "; " + design.fleet(), shares);
      worst =
          Math.min(worst, shares.stream().limit(3).mapToDouble(Share::value).min().orElseThrow());
    }
    findings.atLeast("The fleet limits' coverage from n = 100, at worst", worst, 0.87);
  }

  /**
   * The shares of the table's columns. A replicate in which no unit is covered counts as a miss.
   */
  static List<Share> coverage(Design design, int samples) {
    Law law = design.sample().law();
    double horizon = design.horizon();
    return Shares.of(
        design.sample() + design.fleet(),
        samples,
        random -> {
          Lifetimes sample = design.sample().draw(random);
          SurvivalCurve survival = SurvivalCurve.of(RiskTable.of(sample));
          Predictor curve =
              Forecasts.fromCurve(survival.table(), survival::survival, Forecasts.detect(horizon));
          Predictor blend =
              Forecasts.fromCurve(
                  survival.table(),
                  BlendedCurve.of(survival, BlendedCurve.DEFAULT_WEIGHT)::survival,
                  Forecasts.detect(horizon));
          Lifetimes fleet = fleet(design, sample);
          InService units = Forecasts.units(fleet);
          double[] risks = Forecasts.risks(law, units, horizon);
          Forecasts.Trial trial = Forecasts.trial(curve, units, risks, random);
          return new boolean[] {
            trial.predicted(),
            trial.expectedHolds(),
            Forecasts.trial(blend, units, risks, random).predicted(),
            Math.abs(trial.failures() - trial.forecast().expected())
                <= StandardNormal.criticalValue(Forecasts.LEVEL) * Math.sqrt(trial.chanceVariance())
          };
        });
  }

  private static Lifetimes fleet(Design design, Lifetimes sample) {
    if (design.unitsPerAge() == 0) {
      return sample.select(row -> !sample.failed(row));
    }
    Lifetimes.Builder fleet = Lifetimes.builder();
    for (int step = 0; step < AGES; step++) {
      double age = design.youngest() + (design.oldest() - design.youngest()) * step / (AGES - 1);
      fleet.add(0, age, false, design.unitsPerAge());
    }
    return fleet.build();
  }
}
