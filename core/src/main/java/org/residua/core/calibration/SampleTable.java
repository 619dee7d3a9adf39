package org.residua.core.calibration;

import java.util.Arrays;
import org.residua.core.RiskTable;

/**
 * The part of a risk table that the statistics read. A simulation refills one in place, so each
 * thread has its own and a replicate allocates nothing. Every row has a unit at risk.
 */
public final class SampleTable {
  private double origin;
  private long units;
  private long failures;
  private int size;
  private double[] times;
  private long[] atRisk;
  private long[] events;

  SampleTable(int capacity) {
    times = new double[Math.max(1, capacity)];
    atRisk = new long[times.length];
    events = new long[times.length];
  }

  /** A copy of a risk table. */
  public static SampleTable of(RiskTable table) {
    SampleTable copy = new SampleTable(table.size());
    copy.clear(table.entries().earliest(), table.units());
    for (int index = 0; index < table.size(); index++) {
      copy.add(table.time(index), table.atRisk(index), table.events(index));
    }
    return copy;
  }

  /** The age from which the first unit was observed. The statistics count ages from there. */
  public double origin() {
    return origin;
  }

  /** The number of units. */
  public long units() {
    return units;
  }

  /** The number of failures. */
  public long failures() {
    return failures;
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** A row's time; they ascend. */
  public double time(int row) {
    return times[row];
  }

  /** The units at risk at that time. */
  public long atRisk(int row) {
    return atRisk[row];
  }

  /** The units that failed at that time. */
  public long events(int row) {
    return events[row];
  }

  /** The time from the origin to the last row. */
  public double span() {
    return times[size - 1] - origin;
  }

  /** The time since the row before, as a share of the span, so that no sum of them overflows. */
  public double duration(int row) {
    return (times[row] - (row == 0 ? origin : times[row - 1])) / span();
  }

  void clear(double newOrigin, long newUnits) {
    origin = newOrigin;
    units = newUnits;
    failures = 0;
    size = 0;
  }

  /** Notes exits, in a new row unless the last has that time. */
  void add(double time, long unitsAtRisk, long failed) {
    failures += failed;
    if (size > 0 && times[size - 1] >= time) {
      events[size - 1] += failed;
      return;
    }
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      atRisk = Arrays.copyOf(atRisk, 2 * size);
      events = Arrays.copyOf(events, 2 * size);
    }
    times[size] = time;
    atRisk[size] = unitsAtRisk;
    events[size++] = failed;
  }

  /** Notes units that enter after the last row was begun, in case they are at risk in it. */
  void enter(double firstTime, long count) {
    if (size > 0 && times[size - 1] >= firstTime) {
      atRisk[size - 1] += count;
    }
  }
}
