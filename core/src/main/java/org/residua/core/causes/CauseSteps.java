package org.residua.core.causes;

import java.util.Arrays;
import org.residua.core.Lifetimes;
import org.residua.core.Ranking;
import org.residua.core.RiskTable;

/** The rows of a risk table at which one cause has failures, in order, and how many it has. */
final class CauseSteps {
  private final int[] rows;
  private final long[] events;
  private int size;

  private CauseSteps(int capacity) {
    rows = new int[capacity];
    events = new long[capacity];
  }

  /** Splits the failures of the sample's risk table among that many causes. */
  static CauseSteps[] split(CauseSample sample, RiskTable table, int causes) {
    Lifetimes lifetimes = sample.lifetimes();
    int[] sizes = new int[causes];
    int[] failures = new int[lifetimes.rows()];
    int found = 0;
    for (int row = 0; row < failures.length; row++) {
      failures[found] = row;
      found += lifetimes.failed(row) ? 1 : 0;
    }
    // The causes are copied too: they are read in order of time, and fit into the cache.
    double[] times = new double[found];
    byte[] numbers = new byte[found];
    for (int i = 0; i < found; i++) {
      times[i] = lifetimes.time(failures[i]);
      numbers[i] = (byte) sample.cause(failures[i]);
      sizes[numbers[i]]++;
    }
    CauseSteps[] steps =
        Arrays.stream(sizes)
            .mapToObj(size -> new CauseSteps(Math.min(size, table.size())))
            .toArray(CauseSteps[]::new);
    boolean counted = lifetimes.units() > lifetimes.rows();
    // In order of time, the failures fill the table's rows one after the other.
    int row = -1;
    long unassigned = 0;
    for (int i : Ranking.order(times)) {
      while (unassigned == 0) {
        unassigned = table.events(++row);
      }
      long count = counted ? lifetimes.count(failures[i]) : 1;
      steps[numbers[i]].add(row, count);
      unassigned -= count;
    }
    return steps;
  }

  int size() {
    return size;
  }

  int row(int step) {
    return rows[step];
  }

  long events(int step) {
    return events[step];
  }

  private void add(int row, long count) {
    if (size == 0 || rows[size - 1] != row) {
      rows[size++] = row;
    }
    events[size - 1] += count;
  }
}
