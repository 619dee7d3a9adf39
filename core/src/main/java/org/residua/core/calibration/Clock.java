package org.residua.core.calibration;

import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/**
 * The simulation's unit of time, and how it records an age. Rounded ages count in steps: a recorded
 * time is a whole number, the label of a cell of true ages. An exact age is its own label.
 *
 * @param unit the step, or for exact times any time of the size of the data
 */
record Clock(double unit, boolean isRounded, Rounding rounding) {
  /**
   * Failures this many steps from the grid were on it before a change of unit cut their digits. It
   * is no round number, so that decimal data never lie on the boundary.
   */
  private static final double NEAR = 0.0987;

  /** The label of a time of the data. */
  double label(double time) {
    return isRounded ? Math.rint(time / unit) : time / unit;
  }

  /** The label under which a true age is recorded. */
  double record(double age) {
    return isRounded ? Math.floor(age + rounding.reachBack()) : age;
  }

  /** The youngest true age with that label. */
  double lowerEdge(double label) {
    return isRounded ? Math.max(0, label - rounding.reachBack()) : label;
  }

  /** The oldest true age with that label. */
  double upperEdge(double label) {
    return isRounded ? label + 1 - rounding.reachBack() : label;
  }

  /** An entry time of the data, in this clock's unit. */
  double entry(double time) {
    double age = time / unit;
    return isRounded && Ties.tied(age, Math.rint(age)) ? Math.rint(age) : age;
  }

  /** The first label at which a unit with that delayed entry is at risk. */
  double firstLabel(double entryTime) {
    return isRounded ? Math.floor(entry(entryTime)) + 1 : entry(entryTime);
  }

  /** The true age from which such a unit's failure would be in the data. */
  double watchedFrom(double entryTime) {
    return Math.max(entry(entryTime), lowerEdge(firstLabel(entryTime)));
  }

  /** The sample's table, or if it has times off the grid, that of the sample rounded to it. */
  RiskTable onGrid(Lifetimes sample, RiskTable table) {
    boolean allOnGrid = true;
    boolean failuresNear = true;
    for (int index = 0; isRounded && index < table.size(); index++) {
      double steps = table.time(index) / unit;
      allOnGrid &= Ties.tied(steps, Math.rint(steps));
      failuresNear &= table.events(index) == 0 || Math.abs(steps - Math.rint(steps)) <= NEAR;
    }
    if (allOnGrid) {
      return table;
    }
    Lifetimes.Builder rounded = Lifetimes.builder();
    for (int row = 0; row < sample.rows(); row++) {
      double entry = unit * snapped(sample.entry(row) / unit, failuresNear);
      double steps = snapped(sample.time(row) / unit, failuresNear);
      // A time midway between two steps goes up, whichever way the division has rounded it.
      double label = record(steps * (1 + Ties.RELATIVE_TOLERANCE));
      double time = unit * (steps == Math.rint(steps) ? steps : label);
      if (entry == 0 || Ties.before(entry, time)) {
        rounded.add(entry, time, sample.failed(row), sample.count(row));
      }
    }
    return RiskTable.of(rounded.build());
  }

  private static double snapped(double steps, boolean generously) {
    double whole = Math.rint(steps);
    return Ties.tied(steps, whole) || (generously && Math.abs(steps - whole) <= NEAR)
        ? whole
        : steps;
  }
}
