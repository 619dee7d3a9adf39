package org.residua.analysis.mrl;

/** Where the residual-life band's critical values come from. */
public enum MrlBandMethod {
  /** From Brownian motion, as in the paper. */
  HALL_WELLNER,
  /** From resamples, one for each side: for small or skewed samples. */
  BOOTSTRAP
}
