package org.residua.core.compare;

/** The weight that a log-rank test gives to a failure time. */
@FunctionalInterface
public interface Weighting {
  /** All times alike. */
  Weighting LOG_RANK = (atRisk, survival) -> 1;

  /** The number at risk: Gehan's and Breslow's generalised Wilcoxon test. */
  Weighting GEHAN = (atRisk, survival) -> atRisk;

  /** The root of the number at risk. */
  Weighting TARONE_WARE = (atRisk, survival) -> Math.sqrt(atRisk);

  /** Survival: Peto and Peto's generalised Wilcoxon test, as R's survdiff with rho = 1. */
  Weighting PETO = (atRisk, survival) -> survival;

  /**
   * The weight, from the pooled groups of one stratum.
   *
   * @param survival their product-limit curve just before the failure time
   */
  double weight(double atRisk, double survival);

  /** Fleming and Harrington's S^rho (1 − S)^gamma. */
  static Weighting flemingHarrington(double rho, double gamma) {
    return (atRisk, survival) -> Math.pow(survival, rho) * Math.pow(1 - survival, gamma);
  }
}
