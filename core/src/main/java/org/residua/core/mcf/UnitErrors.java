package org.residua.core.mcf;

import org.residua.core.Ties;

/**
 * Each unit's share of the error of a mean cumulative function, and their sum of squares, as age
 * goes on. A step lowers the share of every unit that is watched by the same amount. That is kept
 * as one offset, so a step takes time for its own repairs alone.
 */
final class UnitErrors {
  /** A sum of squares below this part of what went into it is rounding, left by like units. */
  private static final double ROUNDING = 1e-11;

  private final RepairHistory history;
  private final double[] base;
  private final boolean[] watched;
  private int entered;
  private int left;
  private long atRisk;
  private double offset;
  private double sumWatched;
  private double squares;
  private double size;

  UnitErrors(RepairHistory history) {
    this.history = history;
    base = new double[history.weights.length];
    watched = new boolean[base.length];
  }

  /** Moves on to a run of tied ages, and gives the number of units watched there. */
  long moveTo(double smallest, double largest) {
    int stretches = history.owners.length;
    // Entries and exits alternate for each unit, so their order among themselves does not matter.
    while (entered < stretches && hasBegun(history.from[history.byFrom[entered]], largest)) {
      toggle(history.owners[history.byFrom[entered++]]);
    }
    while (left < stretches && Ties.before(history.to[history.byTo[left]], smallest)) {
      toggle(history.owners[history.byTo[left++]]);
    }
    return atRisk;
  }

  /** Raises the share of one unit that is watched. */
  void raise(int unit, double amount) {
    squares += amount * (2 * (base[unit] - offset) + amount);
    size += amount * amount;
    base[unit] += amount;
    sumWatched += amount;
  }

  /** Lowers the share of each unit that is watched. */
  void lowerAll(double amount) {
    squares += amount * (atRisk * amount - 2 * sumWatched);
    sumWatched -= atRisk * amount;
    offset += amount;
  }

  double sumOfSquares() {
    return squares < ROUNDING * size ? 0 : squares;
  }

  private static boolean hasBegun(double from, double age) {
    return from == 0 || Ties.before(from, age);
  }

  private void toggle(int unit) {
    long weight = history.weights[unit];
    if (watched[unit]) {
      base[unit] -= offset;
      sumWatched -= weight * base[unit];
      atRisk -= weight;
    } else {
      sumWatched += weight * base[unit];
      base[unit] += offset;
      atRisk += weight;
    }
    watched[unit] = !watched[unit];
  }
}
