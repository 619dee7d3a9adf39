package org.residua.core.nbu;

import org.residua.core.RiskTable;
import org.residua.core.calibration.SampleTable;

/**
 * The paper's large-sample form of the test. It rejects far too often to rest a verdict on.
 *
 * @param variance estimate (2.4) of the variance of √n · J without ageing
 * @param z J* = √n (J − ¼)/σ
 */
public record NormalApproximation(double variance, double z) {
  /**
   * Both are NaN with no failure, with no time on test, or if the units entered at different ages.
   */
  public static NormalApproximation of(RiskTable table, double statistic) {
    if (!isDefinedFor(table) || table.totalEvents() == 0) {
      return new NormalApproximation(Double.NaN, Double.NaN);
    }
    double variance = variance(SampleTable.of(table));
    return new NormalApproximation(variance, standardise(statistic, variance, table.units()));
  }

  /** Whether all units were observed from the same age, as (2.4) assumes. */
  public static boolean isDefinedFor(RiskTable table) {
    return table.entries().areAtOneAge();
  }

  static double standardise(double statistic, double variance, long units) {
    return (statistic - 0.25) * Math.sqrt(units / variance);
  }

  /** (2.4) summed by parts, which takes tied units in one term. The mean counts true failures. */
  static double variance(SampleTable sample) {
    double exposure = 0;
    for (int row = 0; row < sample.size(); row++) {
      exposure += sample.atRisk(row) * sample.duration(row);
    }
    double rate = sample.failures() / exposure;
    double sum = 0;
    double previous = tailIntegral(0);
    for (int row = 0; row < sample.size(); row++) {
      double current = tailIntegral(rate * ((sample.time(row) - sample.origin()) / sample.span()));
      sum += (previous - current) / sample.atRisk(row);
      previous = current;
    }
    return sample.units() * sum;
  }

  /** The integral of f in (2.3) over the ages beyond x mean lives. */
  private static double tailIntegral(double x) {
    return (1.0 / 128 - x / 32 + x * x / 16) * Math.exp(-4 * x);
  }
}
