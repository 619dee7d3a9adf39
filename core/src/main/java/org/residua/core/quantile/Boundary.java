package org.residua.core.quantile;

/** What to do where a kernel's window leaves the probabilities from 0 to 1. */
public enum Boundary {
  /** Divide by the kernel's mass inside. */
  RESCALE,
  /** Lose the mass outside, as the paper does. The estimate can fall below every observation. */
  NONE
}
