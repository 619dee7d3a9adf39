package org.residua.core.plan;

/**
 * The large-sample variance of the combined estimate under censoring: (3.3) to (3.5) of Kvam, Singh
 * and Tiwari over m + n. It is S(t)² ∫ dΛ/y up to t, where y is the expected number at risk.
 */
public final class AsymptoticVariance {
  /**
   * The risk is taken over the ages by which this share fails. Over all ages it is infinite once
   * censoring outpaces failure, and long before that the last few units would decide it.
   */
  public static final double RISK_REACH = 0.9;

  private final LifeTest test;
  private final HazardIntegral integral;
  private final double hazardAtT0;

  private AsymptoticVariance(LifeTest test) {
    this.test = test;
    integral = new HazardIntegral(test);
    hazardAtT0 = test.law().cumulativeHazard(test.t0());
  }

  /** The variances of a test. For the conventional sample alone, give it no residual units. */
  public static AsymptoticVariance of(LifeTest test) {
    return new AsymptoticVariance(test);
  }

  /** The variance at each of the ages, which ascend. NaN where no unit is expected to be left. */
  public double[] at(double... ages) {
    double[] variances = new double[ages.length];
    double sum = 0;
    double from = 0;
    for (int i = 0; i < ages.length; i++) {
      double to = Math.max(from, test.law().cumulativeHazard(ages[i]));
      sum +=
          to > HazardIntegral.LARGEST_HAZARD
              ? Double.NaN
              : integral.between(from, to, this::perUnitAtRisk);
      variances[i] = Double.isFinite(sum) ? Math.exp(-2 * to) * sum : Double.NaN;
      from = to;
    }
    return variances;
  }

  /** ∫ Var dF up to the quantile {@link #RISK_REACH}; NaN if no unit is expected to get there. */
  public double risk() {
    // With the order of integration changed, the inner integral ∫ S² dF is a difference of cubes.
    double last = Math.pow(1 - RISK_REACH, 3);
    double risk =
        integral.between(
            0,
            -Math.log1p(-RISK_REACH),
            (hazard, age) -> perUnitAtRisk(hazard, age) * (Math.exp(-3 * hazard) - last) / 3);
    return Double.isFinite(risk) ? risk : Double.NaN;
  }

  private double perUnitAtRisk(double hazard, double age) {
    double atRisk = test.conventional() * Math.exp(-hazard - test.conventionalCensoring() * age);
    if (hazard > hazardAtT0) {
      double censoring = test.residualCensoring() * Math.max(0, age - test.t0());
      atRisk += test.residual() * Math.exp(hazardAtT0 - hazard - censoring);
    }
    return 1 / atRisk;
  }
}
