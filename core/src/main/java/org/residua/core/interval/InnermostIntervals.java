package org.residua.core.interval;

import java.util.Arrays;
import org.residua.core.Observations;
import org.residua.core.Ties;

/**
 * The only places where Turnbull's estimate can put mass: from a lower end to the next upper end,
 * with no other end between. An entry closes such a cell as an upper end does (Frydman 1994).
 *
 * <p>Ages are ranked on a doubled axis: 2r is the r-th distinct age, and 2r + 1 the gap after it.
 */
final class InnermostIntervals {
  private final double[] from;
  private final double[] to;

  /** For each row: the first cell after its entry, and the cells [first, end) it failed in. */
  private final int[] entered;

  private final int[] first;
  private final int[] end;

  InnermostIntervals(Observations sample) {
    double[] ages = distinctAges(sample);
    int rows = sample.size();
    entered = new int[rows];
    first = new int[rows];
    end = new int[rows];
    boolean[] opens = new boolean[2 * ages.length];
    boolean[] closes = new boolean[2 * ages.length];
    for (int row = 0; row < rows; row++) {
      place(sample, row, ages);
      opens[first[row]] = true;
      if (entered[row] > 0) {
        closes[entered[row] - 1] = true;
      }
      if (end[row] > first[row]) {
        closes[end[row] - 1] = true;
      }
    }
    int[] cellsBefore = new int[opens.length];
    double[] starts = new double[ages.length];
    double[] ends = new double[ages.length];
    int cells = 0;
    for (int place = 0, open = -1; place < opens.length; place++) {
      cellsBefore[place] = cells;
      open = opens[place] ? place : open;
      if (closes[place] && open >= 0) {
        starts[cells] = ages[open / 2];
        ends[cells++] = ages[place / 2];
        open = -1;
      }
    }
    from = Arrays.copyOf(starts, cells);
    to = Arrays.copyOf(ends, cells);
    for (int row = 0; row < rows; row++) {
      entered[row] = cellsBefore[entered[row]];
      first[row] = cellsBefore[first[row]];
      end[row] = cellsBefore[end[row]];
    }
  }

  int size() {
    return from.length;
  }

  double from(int cell) {
    return from[cell];
  }

  double to(int cell) {
    return to[cell];
  }

  /** The row's units were seen to outlive the cells from this one to before {@link #first}. */
  int entered(int row) {
    return entered[row];
  }

  /** The first cell in which the row's units may have failed. */
  int first(int row) {
    return first[row];
  }

  /** One past the last such cell; for a survivor, the same as {@link #first}. */
  int end(int row) {
    return end[row];
  }

  private void place(Observations sample, int row, double[] ages) {
    double lower = sample.lower(row);
    double upper = sample.upper(row);
    first[row] = 2 * rank(ages, lower) + 1;
    end[row] = first[row];
    if (upper < Double.POSITIVE_INFINITY) {
      end[row] = upper == lower ? first[row] : 2 * rank(ages, upper) + 1;
      first[row] = lower == 0 ? 0 : Math.min(first[row], end[row] - 1);
    }
    double entry = sample.entry(row);
    entered[row] = entry == 0 ? 0 : Math.min(first[row], 2 * rank(ages, entry) + 1);
  }

  private static int rank(double[] ages, double age) {
    int found = Arrays.binarySearch(ages, age);
    return found >= 0 ? found : -found - 2;
  }

  /** Age 0 and all entries and ends, ascending; of tied ones, the smallest. */
  private static double[] distinctAges(Observations sample) {
    int perRow = 1 + (sample.hasIntervals() ? 1 : 0) + (sample.hasDelayedEntry() ? 1 : 0);
    double[] ages = new double[Math.addExact(Math.multiplyExact(perRow, sample.size()), 1)];
    int count = 1;
    for (int row = 0; row < sample.size(); row++) {
      ages[count++] = sample.lower(row);
      if (sample.upper(row) > sample.lower(row) && Double.isFinite(sample.upper(row))) {
        ages[count++] = sample.upper(row);
      }
      if (sample.entry(row) > 0) {
        ages[count++] = sample.entry(row);
      }
    }
    Arrays.sort(ages, 0, count);
    int distinct = 1;
    for (int i = 1; i < count; i++) {
      if (Ties.before(ages[distinct - 1], ages[i])) {
        ages[distinct++] = ages[i];
      }
    }
    return Arrays.copyOf(ages, distinct);
  }
}
