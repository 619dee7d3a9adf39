package org.residua.analysis.compare;

import org.residua.analysis.message.Wording;
import org.residua.core.compare.Weighting;

/** The members of the log-rank family. */
public enum TestWeighting {
  /** All ages alike; best when one group's hazard is a multiple of the other's. */
  LOG_RANK,
  /** By the number at risk, so mostly early ages. */
  GEHAN,
  /** By the root of the number at risk. */
  TARONE_WARE,
  /** By pooled survival: early ages, whatever the censoring. */
  PETO,
  /** By S^rho (1 − S)^gamma of pooled survival S. */
  FLEMING_HARRINGTON;

  Weighting weighting(double rho, double gamma) {
    return switch (this) {
      case LOG_RANK -> Weighting.LOG_RANK;
      case GEHAN -> Weighting.GEHAN;
      case TARONE_WARE -> Weighting.TARONE_WARE;
      case PETO -> Weighting.PETO;
      case FLEMING_HARRINGTON -> Weighting.flemingHarrington(rho, gamma);
    };
  }

  String label(double rho, double gamma) {
    return switch (this) {
      case LOG_RANK -> "Log-rank";
      case GEHAN -> "Gehan";
      case TARONE_WARE -> "Tarone-Ware";
      case PETO -> "Peto";
      case FLEMING_HARRINGTON -> Wording.fill("Fleming-Harrington ({}, {})", rho, gamma);
    };
  }
}
