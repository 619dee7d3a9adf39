package org.residua.analysis.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.residua.core.Observations;

/**
 * Sorts rows into one sample for each group and stratum. A sample of its own costs a few hundred
 * bytes, so only the first get one while the table is read. The rows of all others wait in one
 * list, and a column of IDs reaches the limit on groups before it fills the memory.
 */
final class SampleCollector {
  private static final int DIRECT = 1024;

  private record Growing(int group, int stratum, Observations.Builder rows) {}

  private final LifetimeRows rows;
  private final List<Growing> direct = new ArrayList<>();
  private final Observations.Builder waiting = Observations.builder();
  private long[] owners = new long[0];
  private int waitingRows;

  private SampleCollector(LifetimeRows rows) {
    this.rows = rows;
  }

  /** Reads all rows. The samples are in the order of their groups, then of their strata. */
  static List<ObservedSample> collect(LifetimeRows rows) {
    SampleCollector collector = new SampleCollector(rows);
    while (rows.next()) {
      collector.target().add(rows.entry(), rows.lower(), rows.upper(), rows.count());
    }
    return collector.finish();
  }

  private Observations.Builder target() {
    int group = rows.groupIndex();
    if (group < DIRECT && rows.stratumIndex() == 0) {
      while (direct.size() <= group) {
        direct.add(new Growing(direct.size(), 0, Observations.builder()));
      }
      return direct.get(group).rows();
    }
    if (waitingRows == owners.length) {
      owners = Arrays.copyOf(owners, waitingRows + waitingRows / 2 + DIRECT);
    }
    owners[waitingRows++] = (long) rows.stratumIndex() * GroupColumn.MAX_GROUPS + group;
    return waiting;
  }

  private List<ObservedSample> finish() {
    List<Growing> all = new ArrayList<>(direct);
    all.addAll(sortWaiting().values());
    StrataColumns strata = rows.strata();
    all.sort(
        Comparator.comparing((Growing each) -> rows.group(each.group()), rows.groupOrder())
            .thenComparing(Growing::stratum, strata.order()));
    List<ObservedSample> samples = new ArrayList<>();
    for (Growing each : all) {
      Observations sample = each.rows().build();
      if (sample.size() > 0) {
        samples.add(
            new ObservedSample(rows.group(each.group()), strata.get(each.stratum()), sample));
      }
    }
    return samples;
  }

  private Map<Long, Growing> sortWaiting() {
    Map<Long, Growing> byOwner = new HashMap<>();
    Observations mixed = waiting.build();
    for (int row = 0; row < waitingRows; row++) {
      byOwner
          .computeIfAbsent(owners[row], SampleCollector::start)
          .rows()
          .add(mixed.entry(row), mixed.lower(row), mixed.upper(row), mixed.count(row));
    }
    return byOwner;
  }

  private static Growing start(long owner) {
    return new Growing(
        (int) (owner % GroupColumn.MAX_GROUPS),
        (int) (owner / GroupColumn.MAX_GROUPS),
        Observations.builder());
  }
}
