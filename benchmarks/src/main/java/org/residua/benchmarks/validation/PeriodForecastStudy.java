package org.residua.benchmarks.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.calibration.Rounding;
import org.residua.core.period.Recording;
import org.residua.core.predict.InService;
import org.residua.core.predict.Predictor;
import org.residua.core.random.Draws;
import org.residua.core.survival.SurvivalCurve;

/**
 * The coverage of the 90% prediction limits where ages were recorded by period, and over a stretch
 * of ages in which few units had entered.
 */
final class PeriodForecastStudy implements Study {
  private static final int PERIODS = 6;

  /** Lifetimes are drawn to this part of a period, which decides how they are rounded. */
  private static final int PARTS = 4;

  private static final long FLEET = 10_000;

  /** The fleets' ages and horizons, in periods: on and off the grid, from new to near the end. */
  private static final double[][] QUESTIONS = {
    {0, 0.5}, {0, 1}, {0.3, 0.1}, {1, 0.5}, {1, 1.5}, {1.95, 0.1}, {2, 1}, {2.4, 2.2}, {4.2, 0.7}
  };

  /** Until when the units are watched. */
  private enum Watch {
    TO_THE_END("one test"),
    WHOLE_PERIODS("cohorts of whole periods"),
    ANY_AGE("survivors of any age");

    private final String label;

    Watch(String label) {
      this.label = label;
    }
  }

  /** A sample whose ages, the survivors' too, are rounded to the period. */
  private record Design(Law law, double period, long units, Watch watch, Rounding rounding) {
    RiskTable draw(SplittableRandom random) {
      Lifetimes.Builder sample = Lifetimes.builder();
      long atRisk = units;
      for (int part = 1; part <= PERIODS * PARTS; part++) {
        double age = (double) part / PARTS;
        double risk =
            1 - law.survivalAt(age * period) / law.survivalAt((age - 1.0 / PARTS) * period);
        long failed = Draws.binomial(random, atRisk, risk);
        long censored = Draws.binomial(random, atRisk - failed, leaving(part));
        sample.add(0, round(age - 0.5 / PARTS), true, failed).add(0, round(age), false, censored);
        atRisk -= failed + censored;
      }
      return RiskTable.of(sample.build());
    }

    /** The share of the survivors whose watch ends after that part. */
    private double leaving(int part) {
      int left = PERIODS * PARTS - part;
      return switch (watch) {
        case TO_THE_END -> left == 0 ? 1 : 0;
        case WHOLE_PERIODS -> left % PARTS == 0 ? (double) PARTS / (left + PARTS) : 0;
        case ANY_AGE -> left == 0 ? 1 : part % 2 == 1 ? 2.0 / (left + 2) : 0;
      };
    }

    private double round(double age) {
      return switch (rounding) {
        case UP -> Math.ceil(age);
        case NEAREST -> Math.rint(age);
        case DOWN -> Math.floor(age);
      };
    }

    @Override
    public String toString() {
      return "%s, period %s, n = %d, %s, rounded %s"
          .formatted(
              law.name(), period, units, watch.label, rounding.name().toLowerCase(Locale.ROOT));
    }
  }

  @Override
  public String name() {
    return "predict-periods";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% prediction limits on ages recorded by period: the worst and the best"
            + " of nine ages and horizons",
        "Sample",
        "Direction inferred, worst",
        "best",
        "Direction set, worst",
        "best",
        "The step curve, for contrast, worst");
    double worst = 1;
    for (Rounding rounding : Rounding.values()) {
      for (Design design :
          List.of(
              new Design(Law.exponential(), 0.05, 10_000, Watch.TO_THE_END, rounding),
              new Design(Law.exponential(), 0.05, 100, Watch.TO_THE_END, rounding),
              new Design(Law.exponential(), 0.05, 10_000, Watch.ANY_AGE, rounding),
              new Design(Law.weibull(0.7), 0.05, 10_000, Watch.WHOLE_PERIODS, rounding),
              new Design(Law.weibull(2), 0.15, 10_000, Watch.TO_THE_END, rounding),
              new Design(Law.weibull(2), 0.15, 300, Watch.ANY_AGE, rounding),
              new Design(Law.weibull(3), 0.15, 2000, Watch.WHOLE_PERIODS, rounding))) {
        List<Share> shares = coverage(design, samples);
        List<Share> inferred = sorted(shares, 0);
        List<Share> set = sorted(shares, 1);
        int last = QUESTIONS.length - 1;
        findings.row(
            design,
            inferred.get(0),
            inferred.get(last),
            set.get(0),
            set.get(last),
            sorted(shares, 2).get(0));
        worst = Math.min(worst, Math.min(inferred.get(0).value(), set.get(0).value()));
      }
    }
    findings.atLeast("The prediction limits' coverage on rounded ages, at worst", worst, 0.87);
    findings.atLeast("Their coverage before late entries", lateEntries(samples, findings), 0.87);
  }

  private static List<Share> sorted(List<Share> shares, int way) {
    return shares.subList(way * QUESTIONS.length, (way + 1) * QUESTIONS.length).stream()
        .sorted(Comparator.comparingDouble(Share::value))
        .toList();
  }

  /** For each way of reading the curve, the coverage for each question. */
  private static List<Share> coverage(Design design, int samples) {
    Law law = design.law();
    return Shares.of(
        design.toString(),
        samples,
        random -> {
          SurvivalCurve curve = SurvivalCurve.of(design.draw(random));
          boolean[] held = new boolean[3 * QUESTIONS.length];
          for (int i = 0; i < held.length; i++) {
            double age = QUESTIONS[i % QUESTIONS.length][0];
            double horizon = QUESTIONS[i % QUESTIONS.length][1];
            int way = i / QUESTIONS.length;
            Recording recording =
                new Recording(way == 1 ? design.rounding() : null, way == 2 ? 0.0 : null, horizon);
            double[] risk = {
              1
                  - law.survivalAt((age + horizon) * design.period())
                      / law.survivalAt(age * design.period())
            };
            InService fleet =
                Forecasts.units(Lifetimes.builder().add(0, age, false, FLEET).build());
            Predictor predictor = Forecasts.fromCurve(curve.table(), curve::survival, recording);
            held[i] = Forecasts.trial(predictor, fleet, risk, random).predicted();
          }
          return held;
        });
  }

  /** A few units are watched from new, and 500 more from age 0.3 on. All leave at 0.4. */
  private static double lateEntries(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% prediction limits before most units had entered",
        "Setting", "Coverage");
    Law law = Law.exponential();
    double worst = 1;
    for (int fromNew : List.of(3, 10, 30)) {
      for (double oldest : List.of(0.1, 0.3)) {
        String setting = fromNew + " units from new; 1000 aged up to " + oldest + ", horizon 0.05";
        InService fleet = Forecasts.spread(10, 100, 0, oldest);
        double[] risks = Forecasts.risks(law, fleet, 0.05);
        Share share =
            Share.of(
                setting,
                samples,
                random -> {
                  Lifetimes.Builder sample = Lifetimes.builder();
                  for (int unit = 0; unit < fromNew + 500; unit++) {
                    double entry = unit < fromNew ? 0 : 0.3;
                    double life = entry + 1e-9 + law.draw(random);
                    sample.add(entry, Math.min(life, 0.4), life < 0.4, 1);
                  }
                  SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample.build()));
                  Predictor predictor =
                      Forecasts.fromCurve(curve.table(), curve::survival, Forecasts.detect(0.05));
                  return Forecasts.trial(predictor, fleet, risks, random).predicted();
                });
        findings.row(setting, share);
        worst = Math.min(worst, share.value());
      }
    }
    return worst;
  }
}
