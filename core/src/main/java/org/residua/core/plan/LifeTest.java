package org.residua.core.plan;

/**
 * A planned life test, as in section 2 of Kvam, Singh and Tiwari, with exponential censoring.
 *
 * @param t0 the age that the residual-life units have reached
 * @param conventional m, the units observed from new
 * @param residual n, the units observed from t0
 * @param conventionalCensoring the rate at which the former are censored, from age 0
 * @param residualCensoring the rate at which the latter are censored, from t0
 */
public record LifeTest(
    LifetimeLaw law,
    double t0,
    long conventional,
    long residual,
    double conventionalCensoring,
    double residualCensoring) {

  /** A smaller share of units at t0 leaves nothing to plan. */
  public static final double LEAST_SURVIVAL_AT_T0 = 1e-12;

  /** Checks that there is a conventional unit, that nothing is negative, and that t0 is reached. */
  public LifeTest {
    if (conventional < 1 || residual < 0) {
      throw new IllegalArgumentException("Bad sample sizes: " + conventional + ", " + residual);
    }
    if (!(t0 >= 0 && law.survival(t0) >= LEAST_SURVIVAL_AT_T0)) {
      throw new IllegalArgumentException("No unit reaches t0 = " + t0);
    }
    if (!(conventionalCensoring >= 0 && residualCensoring >= 0)) {
      throw new IllegalArgumentException("A censoring rate must be at least 0");
    }
  }

  /** The same test with another number of residual-life units. */
  public LifeTest withResidual(long units) {
    return new LifeTest(law, t0, conventional, units, conventionalCensoring, residualCensoring);
  }

  /** The same test with another t0. */
  public LifeTest withT0(double age) {
    return new LifeTest(law, age, conventional, residual, conventionalCensoring, residualCensoring);
  }

  /** The same test with another rate of censoring in the residual-life sample. */
  public LifeTest withResidualCensoring(double rate) {
    return new LifeTest(law, t0, conventional, residual, conventionalCensoring, rate);
  }

  /** The probability that a conventional unit is censored. */
  public double conventionalShareCensored() {
    return shareCensored(0, conventionalCensoring);
  }

  /** The probability that a residual-life unit is censored (section 4). */
  public double residualShareCensored() {
    return shareCensored(t0, residualCensoring);
  }

  /** The expected number of conventional units at risk at an age. */
  public double conventionalAtRisk(double age) {
    return conventional * Math.exp(-law.cumulativeHazard(age) - conventionalCensoring * age);
  }

  /** The expected number of residual-life units at risk at an age; 0 up to t0. */
  public double residualAtRisk(double age) {
    double hazard = law.cumulativeHazard(age) - law.cumulativeHazard(t0);
    return age > t0 ? residual * Math.exp(-hazard - residualCensoring * (age - t0)) : 0;
  }

  /** The probability that no conventional unit is left at t0 to link the two samples. */
  public double gapProbability() {
    return Math.exp(conventional * Math.log1p(-conventionalAtRisk(t0) / conventional));
  }

  private double shareCensored(double entry, double rate) {
    if (rate == 0) {
      return 0;
    }
    double from = law.cumulativeHazard(entry);
    return Math.min(
        1,
        new HazardIntegral(this)
            .between(
                from,
                HazardIntegral.LARGEST_HAZARD,
                (hazard, age) ->
                    -Math.expm1(-rate * Math.max(0, age - entry)) * Math.exp(from - hazard)));
  }
}
