package org.residua.core.cox;

import java.util.Arrays;
import java.util.Objects;

/**
 * Sums over {@link RiskSets}. A row <em>outlasts</em> the places from its start up to, but not
 * including, its own.
 */
enum RiskSums {
  /** Running sums, from which rows are subtracted at their entry. One pass. */
  RUNNING {
    @Override
    void outlasting(RiskSets sets, double[] weights, double[] values, double[] sums) {
      int[] start = sets.start;
      if (start != null) {
        Arrays.fill(sums, 0);
        for (int place = 0; place < start.length; place++) {
          sums[start[place]] += weights[place] * values[place];
        }
      }
      for (int stratum = 0; stratum < sets.stratumCount(); stratum++) {
        int from = sets.strata[stratum];
        double sum = 0;
        for (int place = sets.strata[stratum + 1] - 1; place >= from; place--) {
          double change = weights[place] * values[place] - (start == null ? 0 : sums[place]);
          sums[place] = sum;
          sum += change;
        }
      }
    }

    @Override
    void outlasted(RiskSets sets, double[] values) {
      for (int stratum = 0; stratum < sets.stratumCount(); stratum++) {
        int to = sets.strata[stratum + 1];
        double sum = 0;
        for (int place = sets.strata[stratum]; place < to; place++) {
          double value = values[place];
          values[place] = sum;
          sum += value;
        }
      }
      int[] start = sets.start;
      for (int place = sets.size() - 1; start != null && place >= 0; place--) {
        values[place] -= values[start[place]];
      }
    }
  },

  /**
   * A binary tree over the places, in which nothing is subtracted. It is slower by the logarithm of
   * the rows, and stays exact where late entrants carry far more risk than the units before them.
   */
  TREE {
    @Override
    void outlasting(RiskSets sets, double[] weights, double[] values, double[] sums) {
      int size = sets.size();
      double[] tree = new double[2 * size];
      for (int place = 0; place < size; place++) {
        double value = weights[place] * values[place];
        for (int a = start(sets, place) + size, b = place + size; a < b; a >>= 1, b >>= 1) {
          if ((a & 1) == 1) {
            tree[a++] += value;
          }
          if ((b & 1) == 1) {
            tree[--b] += value;
          }
        }
      }
      for (int node = 2; node < tree.length; node++) {
        tree[node] += tree[node >> 1];
      }
      System.arraycopy(tree, size, sums, 0, size);
    }

    @Override
    void outlasted(RiskSets sets, double[] values) {
      int size = sets.size();
      double[] tree = new double[2 * size];
      System.arraycopy(values, 0, tree, size, size);
      for (int node = size - 1; node > 0; node--) {
        tree[node] = tree[2 * node] + tree[2 * node + 1];
      }
      for (int place = 0; place < size; place++) {
        double sum = 0;
        for (int a = start(sets, place) + size, b = place + size; a < b; a >>= 1, b >>= 1) {
          if ((a & 1) == 1) {
            sum += tree[a++];
          }
          if ((b & 1) == 1) {
            sum += tree[--b];
          }
        }
        values[place] = sum;
      }
    }
  };

  /** For each place, writes Σ weight · value over the rows that outlast it. */
  abstract void outlasting(RiskSets sets, double[] weights, double[] values, double[] sums);

  /** Replaces each row's value by the sum of the values at the places that it outlasts. */
  abstract void outlasted(RiskSets sets, double[] values);

  private static int start(RiskSets sets, int place) {
    return Objects.requireNonNull(sets.start, "only delayed entry needs the tree")[place];
  }
}
