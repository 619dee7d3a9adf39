package org.residua.core.causes;

import java.util.List;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/**
 * Walks through the times of several groups together, and estimates the incidence of one cause that
 * they would share (Gray 1988). A group weighs h = Y/S(t−), and H is the sum of the weights.
 */
final class PooledIncidence {
  private final List<CumulativeIncidence> groups;
  private final int[] nextRow;
  private final int[] nextStep;

  /** Each group's units at risk; 0 once it has ended. */
  final double[] atRisk;

  /** Each group's h. */
  final double[] weight;

  /**
   * Each group's h (1 − F(t−)): its units that have not failed from this cause, if all were seen.
   */
  final double[] spared;

  /** Each group's failures from this cause, and from the others. */
  final double[] own;

  final double[] other;

  /** Each group's S after this time. */
  final double[] survival;

  double totalWeight;
  double totalSpared;
  double totalOwn;

  /** The shared incidence after this time, and its hazard dF/(1 − F(t−)). */
  double incidence;

  double hazard;

  PooledIncidence(List<CumulativeIncidence> groups) {
    this.groups = groups;
    int size = groups.size();
    nextRow = new int[size];
    nextStep = new int[size];
    atRisk = new double[size];
    weight = new double[size];
    spared = new double[size];
    own = new double[size];
    other = new double[size];
    survival = new double[size];
  }

  /** Moves to the next time; false once fewer than two groups are left to compare. */
  boolean next() {
    double time = Double.POSITIVE_INFINITY;
    int left = 0;
    for (int group = 0; group < nextRow.length; group++) {
      RiskTable table = groups.get(group).survival().table();
      if (nextRow[group] < table.size()) {
        time = Math.min(time, table.time(nextRow[group]));
        left++;
      }
    }
    if (left < 2) {
      return false;
    }
    totalWeight = 0;
    totalSpared = 0;
    totalOwn = 0;
    for (int group = 0; group < nextRow.length; group++) {
      advance(group, time);
      totalWeight += weight[group];
      totalSpared += spared[group];
      totalOwn += own[group];
    }
    double rise = totalOwn / totalWeight;
    hazard = incidence < 1 ? rise / (1 - incidence) : 0;
    incidence += rise;
    return true;
  }

  /**
   * The entry h₁ (δ − h₂/H) of the matrix that turns the groups' errors into the scores' errors.
   */
  double contrast(int first, int second) {
    return weight[first] * ((first == second ? 1 : 0) - weight[second] / totalWeight);
  }

  private void advance(int group, double time) {
    CumulativeIncidence cause = groups.get(group);
    RiskTable table = cause.survival().table();
    int row = nextRow[group];
    int step = nextStep[group];
    boolean ended = row == table.size();
    atRisk[group] = ended ? 0 : (double) table.atRisk(row);
    weight[group] = ended ? 0 : atRisk[group] / cause.survival().survival(row - 1);
    spared[group] = weight[group] * (1 - cause.incidence(step - 1));
    own[group] = 0;
    other[group] = 0;
    if (!ended && !Ties.before(time, table.time(row))) {
      nextRow[group]++;
      if (step < cause.size() && cause.row(step) == row) {
        own[group] = (double) cause.events(nextStep[group]++);
      }
      other[group] = table.events(row) - own[group];
    }
    survival[group] = cause.survival().survival(nextRow[group] - 1);
  }
}
