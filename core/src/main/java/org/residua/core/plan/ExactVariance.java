package org.residua.core.plan;

/**
 * The variance of the combined estimate when nothing is censored: Corollary 2.2 of Kvam, Singh and
 * Tiwari. The test's censoring rates play no part.
 */
public final class ExactVariance {
  /** From this binomial variance on, two terms of Taylor's series are exact to 12 digits. */
  private static final double LARGE_VARIANCE = 1e6;

  /** Binomial terms below this share of the largest are lost in rounding. */
  private static final double NEGLIGIBLE = 1e-30;

  private final LifeTest test;

  /** E[K²/(K + n)]/m, where K = m − S is the number of conventional units that reach t0. */
  private final double laterWeight;

  private ExactVariance(LifeTest test) {
    this.test = test;
    laterWeight = expectation(test) / test.conventional();
  }

  /** The variances of a test, at a cost that does not grow with its units. */
  public static ExactVariance of(LifeTest test) {
    return new ExactVariance(test);
  }

  /** The variance from the conventional sample alone, F(t)S(t)/m. */
  public double conventionalAt(double age) {
    return test.law().failed(age) * test.law().survival(age) / test.conventional();
  }

  /** The variance from both samples, part (c). */
  public double at(double age) {
    if (age <= test.t0()) {
      return conventionalAt(age);
    }
    double hazard = test.law().cumulativeHazard(age) - test.law().cumulativeHazard(test.t0());
    double later = Math.exp(-hazard);
    return conventionalAt(test.t0()) * later * later
        - Math.expm1(-hazard) * later * laterWeight / test.conventional();
  }

  /** The risk of the conventional sample alone, 1/(6m). */
  public double conventionalRisk() {
    return 1 / (6.0 * test.conventional());
  }

  /** The risk ∫ Var dF, part (e), over that of the conventional sample alone. */
  public double relativeRisk() {
    double failed = test.law().failed(test.t0());
    return test.residual() == 0
        ? 1
        : Math.min(1, failed * (2 - failed) + test.law().survival(test.t0()) * laterWeight);
  }

  /** Sums outwards from the binomial's mode, each term from the one before. */
  private static double expectation(LifeTest test) {
    double m = (double) test.conventional();
    double n = (double) test.residual();
    double reach = test.law().survival(test.t0());
    double fail = test.law().failed(test.t0());
    double mean = m * reach;
    if (n == 0) {
      return mean;
    }
    if (fail == 0 || mean * fail > LARGE_VARIANCE) {
      return mean * mean / (mean + n) + mean * fail * n * n / Math.pow(mean + n, 3);
    }
    long mode = Math.min(test.conventional(), (long) ((m + 1) * reach));
    double total = 0;
    double sum = 0;
    double term = 1;
    for (long k = mode; term > NEGLIGIBLE; k++) {
      total += term;
      sum += term * k * k / (k + n);
      term *= (m - k) / (k + 1.0) * reach / fail;
    }
    term = 1;
    for (long k = mode - 1; k >= 0 && term > NEGLIGIBLE; k--) {
      term *= (k + 1.0) / (m - k) * fail / reach;
      total += term;
      sum += term * k * k / (k + n);
    }
    return sum / total;
  }
}
