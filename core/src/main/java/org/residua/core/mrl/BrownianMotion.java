package org.residua.core.mrl;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.residua.core.StandardNormal;

/** The largest excursion of standard Brownian motion on [0, 1]. */
final class BrownianMotion {
  private static final int TERMS = 200;
  private static final int EVALUATIONS = 200;

  private BrownianMotion() {}

  /** The a with P(sup |W| ≥ a) = significanceLevel, from Hall and Wellner's Corollary 3. */
  static double twoSidedCriticalValue(double significanceLevel) {
    return new BrentSolver(1e-13)
        .solve(EVALUATIONS, a -> twoSidedTail(a) / significanceLevel - 1, 0.1, 12);
  }

  /** The a with P(sup W ≥ a) = significanceLevel: by reflection, a two-sided normal value. */
  static double oneSidedCriticalValue(double significanceLevel) {
    return StandardNormal.criticalValue(significanceLevel);
  }

  private static double twoSidedTail(double a) {
    double sum = 0;
    for (int k = Math.min(TERMS, (int) (6 / a) + 1); k >= 0; k--) {
      sum = StandardNormal.cumulative(-(2 * k + 1) * a) - sum;
    }
    return 4 * sum;
  }
}
