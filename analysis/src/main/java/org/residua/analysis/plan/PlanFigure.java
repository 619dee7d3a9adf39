package org.residua.analysis.plan;

/** What the planner draws. The numbers are those of the figures in Kvam, Singh and Tiwari. */
public enum PlanFigure {
  /** The asymptotic relative efficiency over time, at several rates of censoring: Figure 6. */
  EFFICIENCY,
  /** The exact variance over time, with and without the residual-life sample: Figure 4. */
  VARIANCE,
  /** The relative risk against the share failed by t0, at several sample sizes: Figure 1. */
  RELATIVE_RISK,
  /** The efficiency against the residual-life sample's size, at several t0: Figure 5. */
  SAMPLE_SIZE
}
