package org.residua.analysis.calibration;

import java.util.stream.IntStream;
import org.residua.core.Entries;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/**
 * Entries that were rounded down to 0. Such a unit reads as watched from new, though it ran only a
 * part of the first step's risk, so that step has too few failures, which passes for wear-out. The
 * data cannot tell these units from new ones. A test from the end of that step needs neither.
 */
final class FirstStep {
  /** A finding stands without the first step if its p-value grows by no more than this factor. */
  private static final double STANDS = 10;

  private FirstStep() {}

  /**
   * Whether entries of 0 may have been rounded: no entry of the sample lies off the times' grid.
   */
  static boolean mayHideEntries(RiskTable table, double step) {
    Entries entries = table.entries();
    return entries.fromNew() > 0
        && IntStream.range(0, entries.size())
            .mapToDouble(index -> entries.time(index) / step)
            .allMatch(steps -> steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 0.1);
  }

  /** The sample as it is with the step as its start time. */
  static Lifetimes after(Lifetimes sample, double step) {
    Lifetimes.Builder later = Lifetimes.builder();
    for (int row = 0; row < sample.rows(); row++) {
      if (Ties.before(step, sample.time(row))) {
        later.add(
            Math.max(step, sample.entry(row)),
            sample.time(row),
            sample.failed(row),
            sample.count(row));
      }
    }
    return later.build();
  }

  /** Whether a finding among the tails is lost, or much weaker, in those without the first step. */
  static boolean carriesAFinding(double[] tails, double[] laterTails, double level) {
    return IntStream.range(0, tails.length)
        .anyMatch(
            test ->
                tails[test] <= level
                    && !(laterTails[test] <= Math.min(level, STANDS * tails[test])));
  }
}
