package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.calibration.Question;
import org.residua.benchmarks.validation.TestSetting.Censoring;
import org.residua.benchmarks.validation.TestSetting.Entry;
import org.residua.core.RiskTable;
import org.residua.core.calibration.Rounding;
import org.residua.core.nbu.CalibratedStatistic;
import org.residua.core.nbu.LargestTime;

/** The level and power of the calibrated New Better Than Used Test, in small samples. */
final class NbuStudy implements Study {
  static final double MOST_REJECTED = 0.065;
  private static final double LEAST_POWER = 0.83;
  private static final double STEP = 0.1;

  @Override
  public String name() {
    return "nbu";
  }

  @Override
  public void run(int samples, Findings findings) {
    // The worst of some two hundred shares is judged, so each gets twice the samples.
    level(2 * samples, findings);
    power(samples, findings);
    heavyCensoring(samples / 10, findings);
  }

  static Rejections rejections(TestSetting setting, int samples, int replicates) {
    return Rejections.of(
        setting,
        samples,
        replicates,
        1,
        table -> CalibratedStatistic.suiting(table).evaluator(LargestTime.FAILURE));
  }

  /** The test against NBU, as the node puts it. */
  static Question wearOut(RiskTable table) {
    return new Question(
        1,
        () -> CalibratedStatistic.suiting(table).evaluator(LargestTime.FAILURE),
        all -> new double[] {all.get(0).lowerTail()});
  }

  private static void level(int samples, Findings findings) {
    findings.table(
        "NBU test: true nulls rejected at 0.05, against NBU / against NWU",
        "Setting",
        "Exact times",
        "Rounded to 0.1",
        "Rounded up",
        "Rounded down");
    List<TestSetting> settings = new ArrayList<>();
    for (int units : List.of(20, 50, 100, 200)) {
      for (double censored : List.of(0.0, 0.2, 0.5)) {
        settings.add(TestSetting.of(units, censored));
        settings.add(TestSetting.of(units, censored).with(Entry.DELAYED));
      }
    }
    settings.add(TestSetting.of(50, 0.2).with(Entry.ALL));
    settings.add(TestSetting.of(100, 0.4).with(Censoring.STOPPED));
    settings.add(TestSetting.of(100, 0.4).with(Censoring.UNIFORM));
    settings.add(TestSetting.of(200, 0.8).with(Censoring.UNIFORM));
    double worst = 0;
    for (TestSetting exact : settings) {
      List<Object> row = new ArrayList<>(List.of(exact));
      for (TestSetting setting :
          List.of(
              exact,
              exact.rounded(STEP, Rounding.NEAREST),
              exact.rounded(STEP, Rounding.UP),
              exact.rounded(STEP, Rounding.DOWN))) {
        Rejections rejections = rejections(setting, samples, Rejections.FOR_LEVEL);
        row.add(sides(rejections));
        worst = Math.max(worst, Math.max(rejections.low(0).value(), rejections.high(0).value()));
      }
      findings.row(row.toArray());
    }
    findings.note("A share of 0.05 reads " + new Share(0.05, samples) + ".");
    findings.atMost("NBU test, most true nulls rejected", worst, MOST_REJECTED);
  }

  private static void power(int samples, Findings findings) {
    findings.table("NBU test: power at 0.05", "Setting", "Found NBU", "Found NWU");
    TestSetting target = TestSetting.of(50, 0.2).with(Law.weibull(1.5));
    double power = 0;
    for (TestSetting setting :
        List.of(
            target,
            target.rounded(STEP, Rounding.UP),
            target.with(Entry.DELAYED),
            target.with(Law.gamma(2)),
            target.with(Law.weibull(0.7)),
            TestSetting.of(20, 0.2).with(Law.weibull(1.5)),
            TestSetting.of(50, 0.5).with(Law.weibull(1.5)),
            TestSetting.of(200, 0.8).with(Censoring.UNIFORM).with(Law.weibull(1.5)))) {
      Rejections rejections = rejections(setting, samples, Rejections.FOR_POWER);
      findings.row(setting, rejections.low(0), rejections.high(0));
      power = setting.equals(target) ? rejections.low(0).value() : power;
    }
    findings.atLeast("NBU test, power for " + target, power, LEAST_POWER);
  }

  /** Why the J ratio takes over: the failure rate falls for shape 0.6 and rises for the others. */
  private static void heavyCensoring(int samples, Findings findings) {
    findings.table(
        "NBU test under heavy censoring: found NBU / found NWU, in " + samples + " samples",
        "Setting",
        "Calibrating Z",
        "Calibrating J",
        "Calibrating the J ratio");
    for (TestSetting setting :
        List.of(
            TestSetting.of(100, 0.5).with(Censoring.STOPPED).with(Law.weibull(1.5)),
            TestSetting.of(500, 0.9).with(Censoring.STOPPED).with(Law.weibull(1.5)),
            TestSetting.of(5000, 0.8).with(Law.weibull(0.6)),
            TestSetting.of(5000, 0.95).with(Law.weibull(2)))) {
      List<Object> row = new ArrayList<>(List.of(setting));
      for (CalibratedStatistic form : CalibratedStatistic.values()) {
        row.add(
            sides(
                Rejections.of(
                    setting,
                    Math.max(1, samples),
                    Rejections.FOR_LEVEL,
                    1,
                    table -> form.evaluator(LargestTime.FAILURE))));
      }
      findings.row(row.toArray());
    }
  }

  static String sides(Rejections rejections) {
    return Findings.decimals(3, rejections.low(0).value())
        + " / "
        + Findings.decimals(3, rejections.high(0).value());
  }
}
