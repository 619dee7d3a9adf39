package org.residua.core.nbu;

import org.residua.core.RiskTable;
import org.residua.core.calibration.ReliableAges;
import org.residua.core.calibration.SampleTable;
import org.residua.core.calibration.Statistics;

/** The forms of J that are compared with their simulated null. Small values mean wear-out. */
public enum CalibratedStatistic {
  /** The paper's J*. */
  Z,
  /** J itself, since the variance (2.4) does not hold under delayed entry. */
  J,
  /**
   * J over the pairs with x + y &lt; τ, divided by its value for the exponential law that has the
   * same S(τ), with τ the end of the {@link ReliableAges}.
   *
   * <p>Where many units are censored, J tells how many failed more than when, and both it and Z can
   * point the wrong way. This ratio cannot. For an NBU law S(x + y) ≤ S(x)S(y), and x + y &lt; τ
   * implies S(x)S(y) ≥ S(τ). So the numerator is at most the integral of uv over uv ≥ S(τ) in the
   * unit square, which is the denominator. For an NWU law both steps reverse.
   */
  J_RATIO;

  /** Below this the closed form of the denominator loses digits, and its series does not. */
  private static final double SMALL = 1e-4;

  /** Z has lost most of its power well before half the units are censored, if a test is stopped. */
  private static final double HEAVY_CENSORING = 0.4;

  /** The form that suits a sample. */
  public static CalibratedStatistic suiting(RiskTable table) {
    if ((double) (table.units() - table.totalEvents()) / table.units() >= HEAVY_CENSORING) {
      return J_RATIO;
    }
    return NormalApproximation.isDefinedFor(table) ? Z : J;
  }

  /** Computes this one statistic, for one thread. */
  public Statistics evaluator(LargestTime largestTime) {
    Masses masses = new Masses();
    return (sample, values) ->
        values[0] = sample.failures() == 0 ? Double.NaN : value(sample, masses, largestTime);
  }

  private double value(SampleTable sample, Masses masses, LargestTime largestTime) {
    if (this == J_RATIO) {
      masses.fill(sample, ReliableAges.lastRow(sample), LargestTime.FAILURE);
      return masses.sumOverPairs(masses.size()) / withoutAgeing(masses.failed());
    }
    masses.fill(sample, largestTime);
    double statistic = masses.sumOverPairs(masses.size());
    return this == J
        ? statistic
        : NormalApproximation.standardise(
            statistic, NormalApproximation.variance(sample), sample.units());
  }

  /** ¼ (1 − (1 + z) exp(−z)), with z = −2 log S(τ). */
  private static double withoutAgeing(double failed) {
    if (failed >= 1) {
      return 0.25;
    }
    double z = -2 * Math.log1p(-failed);
    return (z < SMALL ? z * z * (0.5 - z / 3 + z * z / 8) : -Math.expm1(-z) - z * Math.exp(-z)) / 4;
  }
}
