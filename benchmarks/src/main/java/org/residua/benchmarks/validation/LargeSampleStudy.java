package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.residua.benchmarks.validation.TestSetting.Censoring;
import org.residua.benchmarks.validation.TestSetting.Entry;
import org.residua.core.RiskTable;
import org.residua.core.ageing.AgeingStatistics;
import org.residua.core.calibration.Calibration;
import org.residua.core.calibration.Rounding;
import org.residua.core.calibration.Statistics;
import org.residua.core.nbu.CalibratedStatistic;
import org.residua.core.nbu.LargestTime;

/** The level of all tests of ageing on both sides of each switch of method, and far beyond. */
final class LargeSampleStudy implements Study {
  private static final int NBU = AgeingStatistics.COUNT;
  private static final int FAILURES = Calibration.MOST_SINGLE_FAILURES;

  @Override
  public String name() {
    return "ageing-large";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Large samples: true nulls rejected at 0.05, and last the power",
        "Setting",
        "Simulated by",
        "NBU",
        "NWU",
        "IFR",
        "DFR",
        "NBUE",
        "NWUE",
        "DMRL",
        "IMRL");
    double worst = 0;
    for (TestSetting setting : settings()) {
      worst = Math.max(worst, addRow(setting, samples, findings));
    }
    for (int units : List.of(FAILURES, FAILURES + 1)) {
      addRow(TestSetting.of(units, 0).with(Law.weibull(1.1)), samples, findings);
    }
    findings.note("A share of 0.05 reads " + new Share(0.05, samples) + ".");
    findings.atMost("Large samples, most true nulls rejected", worst, NbuStudy.MOST_REJECTED);
  }

  static Rejections rejections(TestSetting setting, int samples) {
    return Rejections.of(
        setting, samples, Rejections.FOR_LEVEL, NBU + 1, LargeSampleStudy::allStatistics);
  }

  private static List<TestSetting> settings() {
    int times = Calibration.MOST_SINGLE_TIMES;
    List<TestSetting> settings = new ArrayList<>();
    for (int units : List.of(FAILURES, FAILURES + 1)) {
      settings.add(TestSetting.of(units, 0));
      settings.add(TestSetting.of(units, 0).with(Entry.DELAYED).rounded(0.1, Rounding.UP));
    }
    for (int units : List.of(330, 420)) {
      settings.add(TestSetting.of(units, 0.2).rounded(0.02, Rounding.NEAREST));
    }
    for (int units : List.of(times, times + 1)) {
      settings.add(TestSetting.of(units, 0.99).with(Censoring.UNIFORM));
    }
    // About 10 mean lives are simulated, so these steps give just under and over 256 cells.
    for (double step : List.of(0.05, 0.025)) {
      settings.add(TestSetting.of(2000, 0.2).with(Entry.DELAYED).rounded(step, Rounding.DOWN));
    }
    settings.add(TestSetting.of(2000, 0.2).with(Entry.ALL));
    // Beyond 10,000 failure times the reported J comes from a convolution.
    settings.add(TestSetting.of(13_000, 0.2).with(Entry.DELAYED));
    for (Censoring censoring : List.of(Censoring.UNIFORM, Censoring.INSPECTED, Censoring.STOPPED)) {
      settings.add(TestSetting.of(10_000, 0.45).with(censoring).rounded(0.1, Rounding.UP));
    }
    settings.add(TestSetting.of(1_000_000, 0.5).rounded(0.1, Rounding.NEAREST));
    settings.add(TestSetting.of(20_000_000_000L, 0.2).rounded(0.02, Rounding.UP));
    return settings;
  }

  private static Statistics allStatistics(RiskTable table) {
    Statistics nbu = CalibratedStatistic.suiting(table).evaluator(LargestTime.FAILURE);
    Statistics ageing = new AgeingStatistics();
    return (sample, values) -> {
      nbu.evaluate(sample, values);
      values[NBU] = values[0];
      ageing.evaluate(sample, values);
    };
  }

  /** Returns the largest share. */
  private static double addRow(TestSetting setting, int samples, Findings findings) {
    Rejections rejections = rejections(setting, samples);
    List<Share> shares = new ArrayList<>(List.of(rejections.low(NBU), rejections.high(NBU)));
    for (int statistic = 0; statistic < NBU; statistic++) {
      shares.add(rejections.high(statistic));
      shares.add(rejections.low(statistic));
    }
    String methods =
        Arrays.stream(Calibration.Method.values())
            .filter(method -> rejections.shareOf(method) > 0.01)
            .map(method -> method.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    List<Object> row = new ArrayList<>(List.of(setting, methods));
    shares.forEach(share -> row.add(share.value()));
    findings.row(row.toArray());
    return shares.stream().mapToDouble(Share::value).max().orElseThrow();
  }
}
