package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.residua.benchmarks.validation.TestSetting.Censoring;
import org.residua.benchmarks.validation.TestSetting.Entry;
import org.residua.core.ageing.AgeingStatistics;
import org.residua.core.calibration.Rounding;

/** The level and power of the six Ageing Tests, in small samples. */
final class AgeingStudy implements Study {
  private static final String[] COLUMNS = {"Setting", "IFR", "DFR", "NBUE", "NWUE", "DMRL", "IMRL"};

  @Override
  public String name() {
    return "ageing";
  }

  @Override
  public void run(int samples, Findings findings) {
    // The worst of some two hundred shares is judged, so each gets twice the samples.
    level(2 * samples, findings);
    power(samples, findings);
  }

  /** The shares rejected by the six tests, in the order of the columns. */
  static List<Double> rejected(TestSetting setting, int samples, int replicates) {
    Rejections rejections =
        Rejections.of(
            setting, samples, replicates, AgeingStatistics.COUNT, table -> new AgeingStatistics());
    List<Double> shares = new ArrayList<>();
    for (int statistic = 0; statistic < AgeingStatistics.COUNT; statistic++) {
      shares.add(rejections.high(statistic).value());
      shares.add(rejections.low(statistic).value());
    }
    return shares;
  }

  private static void level(int samples, Findings findings) {
    findings.table("Ageing Tests: true nulls rejected at 0.05", COLUMNS);
    List<TestSetting> settings = new ArrayList<>();
    for (int units : List.of(20, 50, 200)) {
      for (double censored : List.of(0.0, 0.2, 0.5)) {
        TestSetting plain = TestSetting.of(units, censored);
        settings.add(plain);
        settings.add(plain.rounded(0.1, Rounding.UP));
        settings.add(plain.with(Entry.RESIDUAL));
        settings.add(plain.with(Entry.DELAYED).rounded(0.1, Rounding.NEAREST));
      }
    }
    settings.add(TestSetting.of(50, 0.2).with(Entry.ALL));
    settings.add(TestSetting.of(100, 0.5).with(Censoring.STOPPED));
    settings.add(TestSetting.of(100, 0.4).with(Censoring.STOPPED).rounded(0.1, Rounding.UP));
    settings.add(TestSetting.of(100, 0.2).rounded(0.1, Rounding.DOWN));
    settings.add(TestSetting.of(200, 0.8).with(Censoring.UNIFORM));
    double worst = 0;
    for (TestSetting setting : settings) {
      worst = Math.max(worst, addRow(setting, samples, Rejections.FOR_LEVEL, findings));
    }
    findings.note("A share of 0.05 reads " + new Share(0.05, samples) + ".");
    findings.atMost("Ageing Tests, most true nulls rejected", worst, NbuStudy.MOST_REJECTED);
  }

  private static void power(int samples, Findings findings) {
    findings.table("Ageing Tests: power at 0.05", COLUMNS);
    TestSetting plain = TestSetting.of(50, 0.2);
    for (TestSetting setting :
        List.of(
            plain.with(Law.weibull(1.5)),
            plain.with(Law.weibull(2)),
            plain.with(Law.gamma(2)),
            plain.with(Law.weibull(0.7)),
            plain.with(Law.weibull(1.5)).with(Entry.RESIDUAL),
            TestSetting.of(200, 0.2).with(Law.weibull(1.5)),
            TestSetting.of(200, 0.8).with(Censoring.UNIFORM).with(Law.weibull(1.5)))) {
      addRow(setting, samples, Rejections.FOR_POWER, findings);
    }
    findings.note("A share of 0.5 reads " + new Share(0.5, samples) + ".");
  }

  /** Returns the largest share. */
  private static double addRow(
      TestSetting setting, int samples, int replicates, Findings findings) {
    List<Double> shares = rejected(setting, samples, replicates);
    List<Object> row = new ArrayList<>(List.of(setting));
    row.addAll(shares);
    findings.row(row.toArray());
    return Collections.max(shares);
  }
}
