package org.residua.core.fit;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.residua.core.NotEstimableException;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

/**
 * What a sample without failures says of a law of known shape (Weibayes): a lower limit of the
 * scale, and nothing else. For a Weibull law it is (Σ tᵏ / −log α)^(1/k).
 */
public final class ZeroFailureBound {
  private static final int MOST_EVALUATIONS = 500;
  private static final int MOST_DOUBLINGS = 8;

  private ZeroFailureBound() {}

  /**
   * The law under which no unit fails with just the probability {@code significanceLevel}. Its
   * scale, quantiles and survival are one-sided lower limits.
   *
   * @throws NotEstimableException if the sample bounds nothing
   */
  public static Law of(LawFitter sample, Family family, double shape, double significanceLevel) {
    if (sample.census().failures() > 0) {
      throw new IllegalArgumentException("The sample has failures");
    }
    if (!sample.census().hasExposure()) {
      throw new NotEstimableException("No unit has failed, and none was seen beyond age 0.");
    }
    double tau = family.logSpread(shape);
    double spread = Math.exp(tau);
    Likelihood likelihood =
        sample
            .suitedTo(family.isLogarithmic() ? spread : spread / sample.census().oldest())
            .likelihood(family, shape);
    double start = likelihood.start()[0];
    UnivariateFunction excess =
        spreads -> {
          double expected = -likelihood.at(start + spreads * spread, tau).value;
          double ratio = expected / -Math.log(significanceLevel);
          return Math.log(Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, ratio)));
        };
    for (int doublings = 1; doublings <= MOST_DOUBLINGS; doublings++) {
      double reach = 1 << doublings;
      if (excess.value(-reach) > 0 && excess.value(reach) < 0) {
        double root = new BrentSolver(1e-13).solve(MOST_EVALUATIONS, excess, -reach, reach);
        return new Law(family, shape, Law.located(family, start + root * spread, tau).scale());
      }
    }
    throw new NotEstimableException(
        "No unit has failed, and the units were watched too briefly to bound the scale.");
  }
}
