package org.residua.core.survival;

import org.residua.core.RiskTable;

/**
 * The Nelson-Aalen cumulative hazard Σ d/Y, equation (3.2) of Kvam, Singh and Tiwari, with variance
 * Σ d/Y². It walks forward through the risk table and so needs no memory of its own.
 */
public final class CumulativeHazard {
  private final RiskTable table;
  private int reached = -1;
  private double value;
  private double variance;

  /** Starts before the table's first time. */
  public CumulativeHazard(RiskTable table) {
    this.table = table;
  }

  /** Moves on to an index of the table, which must not lie before the last one. */
  public CumulativeHazard advanceTo(int index) {
    if (index < reached) {
      throw new IllegalArgumentException("Cannot go back from index " + reached + " to " + index);
    }
    while (reached < index) {
      reached++;
      double atRisk = (double) table.atRisk(reached);
      double step = table.events(reached) / atRisk;
      value += step;
      variance += step / atRisk;
    }
    return this;
  }

  /** The cumulative hazard at the index reached. */
  public double value() {
    return value;
  }

  /** Its variance. */
  public double variance() {
    return variance;
  }
}
