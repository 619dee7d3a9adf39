package org.residua.core.calibration;

import org.residua.core.Entries;
import org.residua.core.NotEstimableException;
import org.residua.core.RiskTable;

/**
 * The exponential law that fits a sample, in the unit of its clock.
 *
 * <p>Rounded data do not say when within its cell a unit was censored: anywhere, if the end of its
 * watch was rounded too, or at the label itself, if it was last seen at an inspection. In a large
 * sample the difference would pass for ageing, so the reading that fits better is taken. A test may
 * have been stopped anywhere in the last cell, so that cell's failures say when, and not how high
 * the rate is.
 */
final class NullModel {
  /** A fit must be better by this much, so that rounding errors decide nothing. */
  private static final double BETTER = 1e-6;

  private record Fit(boolean atLabel, double rate, double logLikelihood) {}

  private final RiskTable table;
  private final Clock clock;
  private final Fit fit;

  /** Fits a table whose times lie on the clock's grid. */
  NullModel(RiskTable table, Clock clock) {
    this.table = table;
    this.clock = clock;
    fit = clock.isRounded() ? bestRoundedFit() : exactFit();
    if (!(fit.rate > 0 && fit.rate < Double.POSITIVE_INFINITY)) {
      throw new NotEstimableException(
          "No unit was seen to outlive the first time at which it could fail, so there are no ages"
              + " to compare.");
    }
  }

  RiskTable table() {
    return table;
  }

  Clock clock() {
    return clock;
  }

  /** The constant failure rate. */
  double rate() {
    return fit.rate;
  }

  /** The age from which the first unit was observed. */
  double origin() {
    return clock.entry(table.entries().earliest());
  }

  double label(int row) {
    return clock.label(table.time(row));
  }

  /** The true age at which the units censored in that row left. */
  double censoringAge(int row) {
    double lower = clock.lowerEdge(label(row));
    return lower + (clock.upperEdge(label(row)) - lower) * watchedShare(row);
  }

  /** The hazard of the reversed product-limit curve, among those still working at that age. */
  double censoringProbability(int row) {
    long censored = table.censored(row);
    long events = table.events(row);
    return censored + events == table.atRisk(row)
        ? 1
        : censored / (table.atRisk(row) - events * watchedShare(row));
  }

  /** The share of a row's cell for which its censored units were watched. */
  private double watchedShare(int row) {
    if (row < table.size() - 1 || width(row) == 0) {
      return watchedShare(row, fit.atLabel);
    }
    // Had the censored units stayed to the end of the cell, this share of them would have failed.
    double expected = -table.atRisk(row) * Math.expm1(-rate() * width(row));
    double missed = Math.max(0, expected - table.events(row)) / table.censored(row);
    return missed < 1 ? Math.max(0, 1 + Math.log1p(-missed) / (rate() * width(row))) : 0;
  }

  private double watchedShare(int row, boolean atLabel) {
    if (width(row) == 0) {
      return 1;
    }
    return atLabel ? (label(row) - clock.lowerEdge(label(row))) / width(row) : 0.5;
  }

  private double width(int row) {
    return clock.upperEdge(label(row)) - clock.lowerEdge(label(row));
  }

  private Fit exactFit() {
    double origin = origin();
    double exposure = 0;
    for (int row = 0; row < table.size(); row++) {
      exposure += (label(row) - origin) * (table.events(row) + table.censored(row));
    }
    Entries entries = table.entries();
    for (int index = 0; index < entries.size(); index++) {
      exposure -= (clock.entry(entries.time(index)) - origin) * entries.count(index);
    }
    return new Fit(true, table.totalEvents() / exposure, 0);
  }

  private Fit bestRoundedFit() {
    // The cells after cell 0, all of width 1, that units began, less the parts before their entry.
    double begun = 0;
    for (int row = 0; row < table.size(); row++) {
      begun += label(row) * (table.events(row) + table.censored(row));
    }
    Entries entries = table.entries();
    for (int index = 0; index < entries.size(); index++) {
      begun -= (clock.watchedFrom(entries.time(index)) - clock.upperEdge(0)) * entries.count(index);
    }
    int last = table.size() - 1;
    if (last > 0 && table.censored(last) > 0 && table.events(last) < table.totalEvents()) {
      Fit withoutLast = betterFit(last, begun - table.atRisk(last));
      if (withoutLast.rate > 0) {
        return withoutLast;
      }
    }
    return betterFit(table.size(), begun);
  }

  private Fit betterFit(int rows, double begun) {
    Fit anywhere = roundedFit(false, rows, begun);
    Fit atLabel = roundedFit(true, rows, begun);
    return atLabel.logLikelihood > anywhere.logLikelihood + BETTER ? atLabel : anywhere;
  }

  /**
   * The rate at which the actuarial numbers at risk in the first rows expect just their failures.
   */
  private Fit roundedFit(boolean atLabel, int rows, double begun) {
    double firstWidth = clock.upperEdge(0);
    double firstCells = firstWidth > 0 ? (double) table.entries().fromNew() : 0;
    double laterCells = begun;
    double logLikelihood = 0;
    double failures = 0;
    for (int row = 0; row < rows; row++) {
      double unwatched = table.censored(row) * (1 - watchedShare(row, atLabel));
      failures += table.events(row);
      if (label(row) == 0) {
        firstCells -= unwatched;
      } else {
        laterCells -= unwatched;
      }
      if (unwatched > 0 && table.events(row) > 0) {
        logLikelihood += table.events(row) * Math.log1p(-unwatched / table.atRisk(row));
      }
    }
    if (failures >= (firstCells + laterCells) * (1 - 1e-12)) {
      return new Fit(atLabel, Double.NaN, Double.NEGATIVE_INFINITY);
    }
    double rate;
    if (firstWidth == 0.5) {
      // With y the chance of failing in half a cell: failures = first · y + later · (2y − y²).
      double slope = firstCells + 2 * laterCells;
      double root = Math.sqrt(slope * slope - 4 * laterCells * failures);
      rate = -2 * Math.log1p(-2 * failures / (slope + root));
    } else {
      rate = -Math.log1p(-failures / (firstCells + laterCells));
    }
    double early = label(0) == 0 ? (double) table.events(0) : 0;
    logLikelihood += (failures - early) * Math.log(-Math.expm1(-rate));
    logLikelihood += early == 0 ? 0 : early * Math.log(-Math.expm1(-rate * firstWidth));
    return new Fit(atLabel, rate, logLikelihood);
  }
}
