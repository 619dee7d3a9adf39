package org.residua.core.nbu;

/** What becomes of the probability that is left when the largest time is censored. */
public enum LargestTime {
  /** It fails at that time, as in (1.3) of Chen, Hollander and Langberg. */
  FAILURE,
  /** It outlives every sum of two times, as they suggest at the end of section 2. */
  CENSORED
}
