package org.residua.analysis.compare;

/** What the comparison's plot shows. */
public enum ComparisonPlot {
  /** The groups' survival curves. */
  SURVIVAL,
  /** Each group's mean residual life less the reference group's, with its band. */
  DIFFERENCE
}
