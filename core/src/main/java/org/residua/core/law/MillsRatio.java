package org.residua.core.law;

import org.residua.core.StandardNormal;

/**
 * R(z) = P(Z > z)/φ(z) for z ≥ 0. The library's tail takes hundreds of nanoseconds and underflows,
 * so it only seeds a table of Taylor series, whose terms follow from R′ = zR − 1.
 */
final class MillsRatio {
  private static final int NODES_PER_UNIT = 4;
  private static final int TABULATED = 8;
  private static final int TERMS = 13;

  /** Beyond the table, Laplace's continued fraction is exact at this depth. */
  private static final int DEPTH = 16;

  private static final double[][] SERIES = tabulate();

  private MillsRatio() {}

  static double at(double z) {
    if (!(z < TABULATED)) {
      double fraction = z;
      for (int level = DEPTH; level > 0; level--) {
        fraction = z + level / fraction;
      }
      return 1 / fraction;
    }
    int node = (int) (z * NODES_PER_UNIT + 0.5);
    double offset = z - (double) node / NODES_PER_UNIT;
    double[] series = SERIES[node];
    double sum = 0;
    for (int term = TERMS - 1; term >= 0; term--) {
      sum = sum * offset + series[term];
    }
    return sum;
  }

  private static double[][] tabulate() {
    double[][] table = new double[TABULATED * NODES_PER_UNIT + 1][TERMS];
    for (int node = 0; node < table.length; node++) {
      double z = (double) node / NODES_PER_UNIT;
      double[] series = table[node];
      series[0] = StandardNormal.cumulative(-z) / StandardNormal.density(z);
      series[1] = z * series[0] - 1;
      for (int term = 2; term < TERMS; term++) {
        series[term] = (z * series[term - 1] + series[term - 2]) / term;
      }
    }
    return table;
  }
}
