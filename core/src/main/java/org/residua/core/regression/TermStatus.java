package org.residua.core.regression;

/** What became of a term in a fit. */
public enum TermStatus {
  /** It has an ordinary estimate. */
  ESTIMATED,
  /** Left out: it has one value. */
  CONSTANT,
  /** Left out: wherever it could matter, it follows from the terms before it. */
  COLLINEAR,
  /** The likelihood rises for ever with its coefficient, or with minus it. */
  RUNAWAY;

  /** Whether the term has a coefficient. */
  public boolean isUsed() {
    return this == ESTIMATED || this == RUNAWAY;
  }
}
