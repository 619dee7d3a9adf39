package org.residua.core.period;

import java.util.Arrays;
import java.util.Optional;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.calibration.Resolution;

/**
 * The ages at which failures can have been recorded.
 *
 * @param step the length of a period; 0 if the periods are uneven, as between inspections or in
 *     calendar months counted in days, so that the failure times themselves mark them
 */
record Grid(double step) {
  /** Fewer tied failures than this are no sign of rounding. */
  private static final double FEWEST_TIED = 5;

  /** So many failures at one time make a step that matters, however few the other ties. */
  private static final double LARGE_TIE = 10;

  /** Over a horizon of more periods, a part of one does not matter without ties. */
  private static final double SHORT_HORIZON = 10;

  /** The fewest failure times that show a pattern. */
  private static final int FEWEST_TIMES = 3;

  /** The mean number of failures at a time from which those times mark periods of their own. */
  private static final double HEAPED = 3;

  /** The grid, if it is coarse enough for a step curve to mislead, or the user says it is there. */
  static Optional<Grid> detect(RiskRows rows, Recording recording) {
    int[] falls = rows.failureRows();
    Double given = recording.resolution();
    if (falls.length == 0 || given != null) {
      return falls.length > 0 && given != null && given > 0
          ? Optional.of(new Grid(given))
          : Optional.empty();
    }
    double all = Arrays.stream(rows.failures()).sum();
    double tied = Arrays.stream(rows.failures()).filter(count -> count > 1).sum();
    boolean mostlyTied = tied >= FEWEST_TIED && 2 * tied >= all;
    boolean coarse =
        mostlyTied
            || recording.rounding() != null
            || Arrays.stream(falls)
                .anyMatch(row -> rows.times()[row] > 0 && rows.failures()[row] >= LARGE_TIE);
    double gap = smallestGap(rows, falls);
    boolean patterned = falls.length >= FEWEST_TIMES;
    boolean hinted = patterned || (tied > 0 && falls.length > 1);
    if (!coarse && !(hinted && recording.horizon() < SHORT_HORIZON * gap)) {
      return Optional.empty();
    }
    double step = Resolution.detect(riskTable(rows));
    if (mostlyTied && patterned && all >= HEAPED * falls.length && gap > 1.5 * step) {
      return Optional.of(new Grid(0));
    }
    return step > 0 && (coarse || splitsAPeriod(recording.horizon() / step))
        ? Optional.of(new Grid(step))
        : Optional.empty();
  }

  private static boolean splitsAPeriod(double periods) {
    return periods < SHORT_HORIZON && !Ties.tied(periods, Math.rint(periods));
  }

  private static double smallestGap(RiskRows rows, int[] falls) {
    double gap = falls.length == 1 ? rows.times()[falls[0]] : Double.POSITIVE_INFINITY;
    for (int i = 1; i < falls.length; i++) {
      gap = Math.min(gap, rows.times()[falls[i]] - rows.times()[falls[i - 1]]);
    }
    return gap;
  }

  /** A table with failures, and ties of them, at the same times: all that the step depends on. */
  private static RiskTable riskTable(RiskRows rows) {
    Lifetimes.Builder exits = Lifetimes.builder();
    for (int row = 0; row < rows.size(); row++) {
      long failures = (long) Math.min(rows.failures()[row], 2);
      if (failures > 0 || rows.censored()[row] > 0) {
        exits.add(0, rows.times()[row], failures > 0, Math.max(1, failures));
      }
    }
    return RiskTable.of(exits.build());
  }
}
