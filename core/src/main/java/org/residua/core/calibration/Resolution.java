package org.residua.core.calibration;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/** Finds the step to which times were rounded, whatever their unit. */
public final class Resolution {
  /** Times on a grid with more steps than this count as exact. */
  private static final double MOST_STEPS = 1 << 22;

  /** Small enough that sums of times on the grid are tied whenever their multiples are. */
  private static final double TOLERANCE = Ties.RELATIVE_TOLERANCE / 4;

  /** Failures get a coarser grid than censorings only if chance would do so less often. */
  private static final double COINCIDENCE = 1e-4;

  /** Without heaping, two failures share a time about as often as they are a step apart. */
  private static final double HEAPING_RATIO = 3;

  private static final double FEWEST_HEAPED_PAIRS = 20;

  /**
   * Surplus ties, as a share of all pairs, move a statistic by about 2√failures standard errors.
   */
  private static final double HARMLESS_HEAPING = 0.125;

  private Resolution() {}

  /**
   * The largest step of which all times are multiples, or 0 if there is none. Tied failures on a
   * clearly coarser grid than the censorings, as from inspections, decide by themselves.
   */
  public static double detect(RiskTable table) {
    double ofAll = commonStep(table, index -> true);
    long failureTimes = 0;
    for (int index = 0; index < table.size(); index++) {
      failureTimes += table.events(index) > 0 ? 1 : 0;
    }
    if (failureTimes < 3 || failureTimes == table.totalEvents()) {
      return ofAll;
    }
    double ofFailures = commonStep(table, index -> table.events(index) > 0);
    double fine = ofAll > 0 ? ofAll : table.largestTime() / MOST_STEPS;
    return Math.pow(fine / ofFailures, failureTimes - 1.0) < COINCIDENCE ? ofFailures : ofAll;
  }

  /** As {@link #detect}, but 0 unless two failures share a time. */
  public static double detectIfTied(RiskTable table) {
    boolean tied = IntStream.range(0, table.size()).anyMatch(index -> table.events(index) > 1);
    return tied ? detect(table) : 0;
  }

  /** The largest step of which all failure times are multiples, or 0 if there is none. */
  public static double ofFailures(RiskTable table) {
    return commonStep(table, index -> table.events(index) > 0);
  }

  /** Whether so many more failures are tied than rounding to the step explains that it matters. */
  static boolean isHeaped(RiskTable table, double step) {
    double tied = 0;
    double neighbours = 0;
    for (int index = 0; index < table.size(); index++) {
      double failures = (double) table.events(index);
      if (index > 0 && table.time(index) - table.time(index - 1) < 1.5 * step) {
        // The first step is left out, since on a coarse grid it holds most failures anyway.
        neighbours += failures * table.events(index - 1);
      } else if (table.time(index) < 1.5 * step) {
        continue;
      }
      tied += failures * (failures - 1);
    }
    double surplus = tied - HEAPING_RATIO * neighbours;
    return surplus > 2 * FEWEST_HEAPED_PAIRS
        && surplus > HARMLESS_HEAPING * Math.pow((double) table.totalEvents(), 1.5);
  }

  /** The step is kept as a whole fraction of the first time, so that errors do not add up. */
  private static double commonStep(RiskTable table, IntPredicate included) {
    double first = 0;
    double parts = 1;
    for (int index = 0; index < table.size(); index++) {
      if (table.time(index) > 0 && included.test(index)) {
        first = first == 0 ? table.time(index) : first;
        parts *= denominator(table.time(index) / first * parts);
        if (parts == 0) {
          return 0;
        }
      }
    }
    return first / parts;
  }

  /**
   * The least q that makes q · ratio whole, by continued fractions; 0 if that has too many steps.
   */
  private static double denominator(double ratio) {
    double previous = 0;
    double current = 1;
    double rest = ratio;
    while (ratio * current <= MOST_STEPS) {
      double multiple = ratio * current;
      if (Math.abs(multiple - Math.rint(multiple)) <= TOLERANCE * multiple) {
        return current;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return 0;
  }
}
