package org.residua.core.cox;

import java.util.Arrays;
import org.residua.core.Ranking;

/**
 * Harrell's concordance: among the pairs of a failure and a unit of its stratum that was at risk
 * and outlasted it, the share in which the failure had the higher risk. Equal risks count half.
 */
final class Concordance {
  private final RiskSets sets;
  private final int[] ranks;

  /** The units at risk by the rank of their risk, and Fenwick's tree of the same. */
  private final double[] atRank;

  private final double[] tree;
  private double atRisk;

  private Concordance(RiskSets sets, double[] predictors) {
    this.sets = sets;
    ranks = new int[predictors.length];
    int rank = 0;
    double previous = Double.NaN;
    for (int place : Ranking.order(predictors)) {
      rank += predictors[place] == previous ? 0 : 1;
      ranks[place] = rank;
      previous = predictors[place];
    }
    atRank = new double[rank + 1];
    tree = new double[rank + 1];
  }

  /** The concordance of xβ, given by place; NaN without a pair. */
  static double of(RiskSets sets, double[] predictors) {
    return new Concordance(sets, predictors).sweep();
  }

  private double sweep() {
    // For each place, a chain of the rows that start there.
    int[] starting = new int[sets.size()];
    int[] chain = new int[sets.size()];
    Arrays.fill(starting, -1);
    double concordant = 0;
    double pairs = 0;
    int step = sets.steps() - 1;
    int stratum = sets.stratumCount() - 1;
    for (int place = sets.size() - 1; step >= 0; place--) {
      if (place == sets.last[step]) {
        concordant += concordantAt(step);
        pairs += sets.stepFailures[step--] * atRisk;
      }
      while (place < sets.strata[stratum]) {
        stratum--;
      }
      add(place, 1);
      int start = sets.start == null ? sets.strata[stratum] : sets.start[place];
      chain[place] = starting[start];
      starting[start] = place;
      for (int row = starting[place]; row >= 0 && step >= 0; row = chain[row]) {
        add(row, -1);
      }
    }
    return concordant / pairs;
  }

  private double concordantAt(int step) {
    double concordant = 0;
    for (int place = sets.first[step]; place <= sets.last[step]; place++) {
      double lower = atRank[ranks[place]] / 2;
      for (int node = ranks[place] - 1; node > 0; node &= node - 1) {
        lower += tree[node];
      }
      concordant += sets.failures[place] * lower;
    }
    return concordant;
  }

  private void add(int place, int sign) {
    double units = sign * sets.counts[place];
    atRisk += units;
    atRank[ranks[place]] += units;
    for (int node = ranks[place]; node < tree.length; node += node & -node) {
      tree[node] += units;
    }
  }
}
