package org.residua.analysis.replace;

import org.jspecify.annotations.Nullable;
import org.residua.core.law.Family;

/** Where the survival behind the costs comes from. */
public enum LifetimeSource {
  /** A Weibull fit. */
  WEIBULL(Family.WEIBULL),
  /** A lognormal fit. */
  LOGNORMAL(Family.LOGNORMAL),
  /** A log-logistic fit. */
  LOGLOGISTIC(Family.LOGLOGISTIC),
  /** An exponential fit, under which replacing never pays. */
  EXPONENTIAL(Family.EXPONENTIAL),
  /** A gamma fit. */
  GAMMA(Family.GAMMA),
  /** A normal fit. */
  NORMAL(Family.NORMAL),
  /** The fit of the least AICc. */
  BEST(null),
  /** The product-limit curve. */
  NONE(null);

  private final @Nullable Family family;

  LifetimeSource(@Nullable Family family) {
    this.family = family;
  }

  /** The family, if it is a named one. */
  @Nullable Family family() {
    return family;
  }
}
