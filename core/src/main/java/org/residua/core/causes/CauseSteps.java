package org.residua.core.causes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.residua.core.Lifetimes;
import org.residua.core.Ranking;
import org.residua.core.RiskTable;

/** The rows of a risk table at which one cause has failures, in order, and how many it has. */
final class CauseSteps {
  private int[] rows = {};
  private long[] events = {};
  private int size;

  private CauseSteps() {}

  /** Splits the failures of the sample's risk table among that many causes. */
  static List<CauseSteps> split(CauseSample sample, RiskTable table, int causes) {
    Lifetimes lifetimes = sample.lifetimes();
    int[] failures = IntStream.range(0, lifetimes.rows()).filter(lifetimes::failed).toArray();
    double[] times = new double[failures.length];
    Arrays.setAll(times, i -> lifetimes.time(failures[i]));
    List<CauseSteps> steps = Stream.generate(CauseSteps::new).limit(causes).toList();
    // In order of time, the failures fill the table's rows one after the other.
    int row = -1;
    long unassigned = 0;
    for (int i : Ranking.order(times)) {
      while (unassigned == 0) {
        unassigned = table.events(++row);
      }
      long count = lifetimes.count(failures[i]);
      steps.get(sample.cause(failures[i])).add(row, count);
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
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size + 1);
        events = Arrays.copyOf(events, rows.length);
      }
      rows[size++] = row;
    }
    events[size - 1] += count;
  }
}
