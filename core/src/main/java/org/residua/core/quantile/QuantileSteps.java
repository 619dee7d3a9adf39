package org.residua.core.quantile;

import org.residua.core.Bisection;
import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

/**
 * The product-limit quantile function: step j has the value Z_j for the probabilities from S_(j−1)
 * to S_j, in the paper's notation. There is a step for each failure time, and the largest
 * observation takes the remaining mass in a step of its own.
 */
final class QuantileSteps {
  private final SurvivalCurve curve;
  private final RiskTable table;

  /** The risk table's index of each failure step. */
  private final int[] failures;

  QuantileSteps(SurvivalCurve curve) {
    this.curve = curve;
    table = curve.table();
    failures = curve.falls();
  }

  /** The number of steps, that of the remaining mass included. */
  int size() {
    return failures.length + (hasRemainder() ? 1 : 0);
  }

  /** Whether the curve ends above 0, so that a censored observation takes the remaining mass. */
  boolean hasRemainder() {
    return curve.survival(table.size() - 1) > 0;
  }

  /** The largest probability that the failures reach. */
  double reached() {
    return end(failures.length - 1);
  }

  double time(int step) {
    return step < failures.length ? table.time(failures[step]) : table.largestTime();
  }

  /** The probability at which the step ends; 0 for step −1. */
  double end(int step) {
    return step < 0 ? 0 : step < failures.length ? 1 - curve.survival(failures[step]) : 1;
  }

  /** The number of units that share the step's mass equally. */
  long units(int step) {
    return step < failures.length ? table.events(failures[step]) : 1;
  }

  /** The first step that ends at or after the probability; the last if none does. */
  int stepAt(double probability) {
    return Bisection.first(size() - 1, step -> end(step) >= probability);
  }

  /**
   * The size of the complete sample that would know the curve as well where it shows this share
   * failed: u/((1 − u) G). Within a step Greenwood's sum G grows as in a complete sample, so the
   * result is continuous, and n throughout for such a sample. There must be a failure; beyond their
   * range the nearer end counts.
   */
  double effectiveUnits(double share) {
    double within = Math.min(share, reached());
    int step = Math.min(stepAt(within), failures.length - 1);
    int index = failures[step];
    if (step == 0) {
      return (double) table.atRisk(index);
    }
    double inStep = (within - end(step - 1)) / table.atRisk(index);
    return within / ((1 - within) * curve.greenwoodSum(index - 1) + inStep);
  }
}
