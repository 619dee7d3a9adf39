package org.residua.core.fit;

/** How the confidence limits of a fit are found. */
public enum LimitMethod {
  /** Likelihood-ratio limits with a higher-order correction, which holds from a few failures on. */
  CORRECTED,
  /** Where the profile log-likelihood has fallen by χ²/2. */
  LIKELIHOOD_RATIO,
  /** The estimate ± z standard errors, on the scale of the location and the log spread. */
  WALD
}
