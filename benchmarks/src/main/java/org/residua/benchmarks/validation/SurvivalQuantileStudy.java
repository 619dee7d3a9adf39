package org.residua.benchmarks.validation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.random.Resampling;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.PointwiseIntervals;
import org.residua.core.survival.SurvivalCurve;
import org.residua.core.survival.SurvivalQuantile;

/** Whether the survival curve's quantiles have the standard errors and coverage they claim. */
final class SurvivalQuantileStudy implements Study {
  private static final double CENSORED = 0.3;

  /** The mean standard error over the true one, and the coverage of the 95% interval. */
  record Accuracy(double errorRatio, Share coverage) {}

  @Override
  public String name() {
    return "survival-quantiles";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Quantiles of the survival curve, 30% censored",
        "Lifetimes", "n", "p", "Standard error over true", "Coverage of the 95% interval");
    for (Law law : List.of(Law.exponential(), Law.weibull(3))) {
      for (int units : new int[] {50, 500}) {
        for (double probability : new double[] {0.1, 0.5, 0.75}) {
          Accuracy accuracy = accuracy(law, units, probability, samples);
          findings.row(law.name(), units, probability, accuracy.errorRatio, accuracy.coverage);
        }
      }
    }
  }

  static Accuracy accuracy(Law law, int units, double probability, int samples) {
    double rate = law.censoringRate(CENSORED);
    SurvivalQuantile[] estimates = new SurvivalQuantile[samples];
    Resampling.forEach(
        samples,
        Share.seed(law.name() + units + probability),
        Progress.NONE,
        () ->
            (index, random) -> {
              SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(law.sample(random, units, rate)));
              estimates[index] =
                  SurvivalQuantile.of(
                      PointwiseIntervals.of(curve, IntervalScale.LOG_LOG, 0.05), probability);
            });
    DescriptiveStatistics values = new DescriptiveStatistics();
    DescriptiveStatistics errors = new DescriptiveStatistics();
    for (SurvivalQuantile each : estimates) {
      if (!Double.isNaN(each.standardError())) {
        values.addValue(each.quantile());
        errors.addValue(each.standardError());
      }
    }
    // A missing limit is an open end, which excludes nothing.
    double truth = law.quantile(probability);
    long misses =
        Arrays.stream(estimates)
            .filter(each -> truth < each.limits().lower() || truth > each.limits().upper())
            .count();
    return new Accuracy(
        errors.getMean() / values.getStandardDeviation(),
        new Share(1 - (double) misses / samples, samples));
  }
}
