package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LawFitter;
import org.residua.core.fit.LimitMethod;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.survival.Limits;

/** How often each one-sided 95% limit of a fitted law's shape and B10 life misses. */
final class FitLimitsStudy implements Study {
  private static final Law WEIBULL = new Law(Family.WEIBULL, 2, 1);

  /** A sample costs little, and the largest of many figures needs each to be exact. */
  private static final int MORE_SAMPLES = 5;

  /** The outcomes of a sample: its failures, and then a miss or not for each limit. */
  private static final int CORRECTED = 4;

  private static final int OUTCOMES = CORRECTED + 3;

  record Setting(String name, Law law, Function<SplittableRandom, Observations> sample) {
    Setting(String name, Law law, int units, Watching watching) {
      this(units + ", " + name, law, random -> watching.sample(law, units, random));
    }
  }

  static final List<Setting> SETTINGS =
      List.of(
          new Setting("all fail", WEIBULL, 5, Watching.TO_FAILURE),
          new Setting("all fail", WEIBULL, 10, Watching.TO_FAILURE),
          new Setting("until 25% fail", WEIBULL, 20, Watching.until(0.25)),
          new Setting("until 10% fail", WEIBULL, 50, Watching.until(0.1)),
          new Setting("until 20% fail", WEIBULL, 50, Watching.until(0.2)),
          new Setting("until 5% fail", WEIBULL, 100, Watching.until(0.05)),
          new Setting("until 30% fail", WEIBULL, 100, Watching.until(0.3)),
          new Setting(
              "20, until the 5th failure",
              WEIBULL,
              random -> Watching.untilFailure(5, WEIBULL, 20, random)),
          new Setting("random censoring", WEIBULL, 12, Watching.forRandomTime(1.8)),
          new Setting("late entry, all fail", WEIBULL, 5, Watching.fromLateEntry(Watching.NEVER)),
          new Setting("late entry, short window", WEIBULL, 35, Watching.fromLateEntry(0.2)),
          new Setting("half from the median", WEIBULL, 10, Watching.withResidualSample()),
          new Setting("irregular inspections", WEIBULL, 15, Watching.byInspection(0.3, false)),
          new Setting("until 25% fail", new Law(Family.LOGNORMAL, 1, 1), 20, Watching.until(0.25)),
          new Setting(
              "until 25% fail", new Law(Family.LOGLOGISTIC, 3, 1), 20, Watching.until(0.25)),
          new Setting("until 25% fail", new Law(Family.GAMMA, 2, 1), 20, Watching.until(0.25)),
          new Setting("until 25% fail", new Law(Family.NORMAL, 1, 10), 20, Watching.until(0.25)));

  @Override
  public String name() {
    return "fit-limits";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Misses of one-sided 95% limits of a fitted law",
        "Law",
        "Units",
        "Failures",
        "Samples with a fit",
        "Shape lower",
        "Shape upper",
        "B10 lower",
        "B10 upper",
        "B10 lower, likelihood ratio",
        "B10 lower, Wald");
    double worst = 0;
    for (Setting setting : SETTINGS) {
      Simulation misses = misses(setting, MORE_SAMPLES * samples);
      List<Object> row = new ArrayList<>(List.of(setting.law().family().label(), setting.name()));
      row.add(Findings.decimals(1, outcome(misses, 0).value()));
      row.add(outcome(misses, 1).samples());
      for (int limit = 1; limit < OUTCOMES; limit++) {
        row.add(outcome(misses, limit).value());
      }
      findings.row(row.toArray());
      worst = Math.max(worst, worst(misses));
    }
    findings.atMost("The most that a corrected limit misses", worst, 0.065);
  }

  static Simulation misses(Setting setting, int samples) {
    return new Simulation(
        "fit " + setting.law().family() + setting.name(),
        samples,
        random -> trial(setting.law(), setting.sample().apply(random)));
  }

  /** The largest share of misses among the corrected limits. */
  static double worst(Simulation misses) {
    double worst = 0;
    for (int limit = 1; limit <= CORRECTED; limit++) {
      worst = Math.max(worst, outcome(misses, limit).value());
    }
    return worst;
  }

  private static Measured outcome(Simulation misses, int index) {
    return misses.mean(outcomes -> outcomes[index]);
  }

  private static double[] trial(Law truth, Observations sample) {
    LawFitter fitter = LawFitter.of(sample, Progress.NONE);
    double[] outcomes = new double[OUTCOMES];
    outcomes[0] = (double) fitter.census().failures();
    try {
      LawFit fit = fitter.fit(truth.family());
      double b10 = truth.quantile(0.1);
      Limits shape = fit.shape(LimitMethod.CORRECTED, 0.1).limits();
      Limits life = fit.quantileLimits(0.1, LimitMethod.CORRECTED, 0.1);
      boolean[] held = {
        shape.lower() <= truth.shape(),
        shape.upper() >= truth.shape(),
        life.lower() <= b10,
        life.upper() >= b10,
        fit.quantileLimits(0.1, LimitMethod.LIKELIHOOD_RATIO, 0.1).lower() <= b10,
        fit.quantileLimits(0.1, LimitMethod.WALD, 0.1).lower() <= b10
      };
      for (int limit = 0; limit < held.length; limit++) {
        outcomes[limit + 1] = held[limit] ? 0 : 1;
      }
    } catch (NotEstimableException e) {
      Arrays.fill(outcomes, 1, OUTCOMES, Double.NaN);
    }
    return outcomes;
  }
}
