package org.residua.analysis.fit;

import java.util.Optional;
import org.residua.core.law.Family;

/** The law that the user asks for: one {@link Family}, or the best of them. */
public enum Distribution {
  WEIBULL,
  LOGNORMAL,
  LOGLOGISTIC,
  EXPONENTIAL,
  GAMMA,
  NORMAL,
  /** In each group, the law of the smallest AICc. */
  BEST;

  /** The family; empty for the best. */
  Optional<Family> family() {
    return this == BEST ? Optional.empty() : Optional.of(Family.valueOf(name()));
  }
}
