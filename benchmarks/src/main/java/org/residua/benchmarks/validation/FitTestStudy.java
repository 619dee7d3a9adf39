package org.residua.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.fit.FitTests;
import org.residua.core.fit.LawFitter;
import org.residua.core.fit.SequentialBootstrap;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

/** The level and the power of the test of fit. */
final class FitTestStudy implements Study {
  private static final double LEVEL = 0.05;
  private static final Law WEIBULL = new Law(Family.WEIBULL, 2, 1);
  private static final Law LOGNORMAL = new Law(Family.LOGNORMAL, 0.5, 1);

  /** Under a wrong law few simulations stop early. These are enough for a verdict. */
  private static final int RESAMPLES_FOR_POWER = 59;

  /** With the fewest failures the level is nearest to its target, and must be known best. */
  private static final int MORE_SAMPLES = 5;

  record Setting(String name, int units, Watching watching, Law law, Law wrong) {
    Setting(String name, int units, Watching watching) {
      this(name, units, watching, WEIBULL, LOGNORMAL);
    }
  }

  static final List<Setting> SETTINGS =
      List.of(
          new Setting("all fail", 6, Watching.TO_FAILURE),
          new Setting("all fail", 20, Watching.TO_FAILURE),
          new Setting("all fail", 50, Watching.TO_FAILURE),
          new Setting("all fail", 200, Watching.TO_FAILURE),
          new Setting("until 30% fail", 100, Watching.until(0.3)),
          new Setting("random censoring", 100, Watching.forRandomTime(3)),
          new Setting("late entry", 100, Watching.fromLateEntry(1)),
          new Setting("late entry", 500, Watching.fromLateEntry(1)),
          new Setting("rounded up to 0.2 medians", 50, Watching.TO_FAILURE.rounded(0.2, true)),
          new Setting(
              "random censoring, to the nearest 0.1 medians",
              100,
              Watching.forRandomTime(3).rounded(0.1, false)),
          new Setting(
              "late entry, rounded up to 0.2 medians",
              1000,
              Watching.fromLateEntry(1).rounded(0.2, true)),
          new Setting("common inspections", 100, Watching.byInspection(0.3, true)),
          new Setting("irregular inspections", 50, Watching.byInspection(0.35, false)),
          new Setting("irregular inspections", 600, Watching.byInspection(0.35, false)),
          new Setting("one inspection each", 60, Watching.once()),
          new Setting("random censoring", 50, Watching.forRandomTime(3), LOGNORMAL, WEIBULL),
          new Setting(
              "random censoring",
              50,
              Watching.forRandomTime(3),
              new Law(Family.EXPONENTIAL, 1, 1),
              new Law(Family.WEIBULL, 1.5, 1)));

  @Override
  public String name() {
    return "fit-test";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Rejections by the test of fit at 0.05",
        "Law tested",
        "Units",
        "If true",
        "Truth",
        "Power");
    double worst = 0;
    for (Setting setting : SETTINGS) {
      Measured level =
          rejections(
              setting,
              setting.law(),
              SequentialBootstrap.DEFAULT_RESAMPLES,
              setting.units() < 10 ? MORE_SAMPLES * samples : samples);
      findings.row(
          setting.law().family().label(),
          setting.units() + ", " + setting.name(),
          level.format(3),
          setting.wrong().family().label() + " " + setting.wrong().shape(),
          rejections(setting, setting.wrong(), RESAMPLES_FOR_POWER, samples).format(3));
      worst = Math.max(worst, level.value());
    }
    findings.atMost("The most that a true law is rejected", worst, 0.065);
  }

  static Measured rejections(Setting setting, Law truth, int resamples, int samples) {
    return new Simulation(
            "fit test "
                + setting.law().family()
                + setting.units()
                + setting.name()
                + truth.family(),
            samples,
            random -> new double[] {pValue(setting, truth, resamples, random)})
        .mean(p -> Double.isNaN(p[0]) ? Double.NaN : p[0] <= LEVEL ? 1 : 0);
  }

  private static double pValue(Setting setting, Law truth, int resamples, SplittableRandom random) {
    LawFitter fitter =
        LawFitter.of(setting.watching().sample(truth, setting.units(), random), Progress.NONE);
    SequentialBootstrap bootstrap = new SequentialBootstrap(resamples, LEVEL, random.nextLong());
    try {
      return FitTests.of(fitter)
          .test(fitter.fit(setting.law().family()), bootstrap, Progress.NONE)
          .pValue();
    } catch (NotEstimableException e) {
      return Double.NaN;
    }
  }
}
