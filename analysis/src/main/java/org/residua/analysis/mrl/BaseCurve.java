package org.residua.analysis.mrl;

/** The survival curve from which residual life is computed. */
public enum BaseCurve {
  /** The product-limit curve. */
  KAPLAN_MEIER,
  /** Lee, Cha and Jang's blend of it with Nelson's curve. */
  BLEND
}
