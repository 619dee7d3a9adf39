package org.residua.core.predict;

/**
 * For each of a row of cells, the weighted number of windows that hold it. A window costs the same
 * however many cells it spans.
 */
final class WindowTotals {
  private final double[] opening;
  private final double[] parts;

  WindowTotals(int cells) {
    opening = new double[cells + 1];
    parts = new double[cells + 1];
  }

  /**
   * Adds a window that begins that share into its first cell, and ends that share into its last.
   */
  void add(double weight, int first, double firstShare, int last, double lastShare) {
    opening[first] += weight;
    opening[last] -= weight;
    parts[first] -= weight * firstShare;
    parts[last] += weight * lastShare;
  }

  double[] totals() {
    double[] totals = new double[parts.length - 1];
    double open = 0;
    for (int cell = 0; cell < totals.length; cell++) {
      open += opening[cell];
      totals[cell] = Math.max(0, open + parts[cell]);
    }
    return totals;
  }
}
