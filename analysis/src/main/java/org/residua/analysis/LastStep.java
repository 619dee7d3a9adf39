package org.residua.analysis;

import org.residua.analysis.message.Warnings;
import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

/**
 * The warning of a curve that reaches 0 only because the few units left by censoring failed. It
 * looks complete, but what it says of the longest lives rests on those few.
 */
public final class LastStep {
  /** A last step this large, and over twice its units' own share, means that life went unseen. */
  private static final double LARGE = 0.1;

  private LastStep() {}

  /** Checks a product-limit curve. The consequence completes the warning after "so". */
  public static void check(SurvivalCurve curve, String consequence, Warnings warnings) {
    RiskTable table = curve.table();
    int last = table.size() - 1;
    if (curve.survival(last) == 0) {
      check(
          table.time(last),
          curve.survival(last - 1),
          (double) table.events(last) / table.largestRiskSet(),
          consequence,
          warnings);
    }
  }

  /**
   * Checks a fall to 0 at that time.
   *
   * @param ownShare the units that failed then, over the most that were ever at risk
   */
  public static void check(
      double time, double step, double ownShare, String consequence, Warnings warnings) {
    if (step > LARGE && step > 2 * ownShare * (1 + 1e-9)) {
      warnings.add(
          "After heavy censoring, the last failure at {} takes survival from {} to 0. Longer lives"
              + " may have gone unseen, so {}",
          time,
          step,
          consequence);
    }
  }
}
