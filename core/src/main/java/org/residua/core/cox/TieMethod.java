package org.residua.core.cox;

/** How the partial likelihood treats failures at one time. */
public enum TieMethod {
  /** Efron (1977): the tied units leave the risk set in equal parts, one for each failure. */
  EFRON,
  /** Breslow (1974): every one of the failures meets the whole risk set. */
  BRESLOW
}
