package org.residua.core;

import java.util.Optional;

/**
 * For each distinct time at which a unit failed or was censored, in ascending order: how many were
 * at risk, failed and were censored. Immutable.
 *
 * <p>A unit is at risk on (entry, time], and at time 0 too if observed from new. So at a tie
 * failures come before censorings, and both before entries. Times that are {@link Ties tied} share
 * a row, under the smallest of them.
 */
public final class RiskTable {
  /** From this many rows on, entries and exits are sorted at the same time. */
  private static final int ROWS_FOR_TWO_THREADS = 100_000;

  private final double[] times;
  private final Counts atRisk;
  private final Counts events;
  private final Counts censored;
  private final Entries entries;
  private final long units;
  private final long totalEvents;

  /**
   * A break in observation: no unit at risk at {@code from} was seen to live on, and the next came
   * under observation at {@code to}. The data do not link the ages on either side.
   */
  public record Gap(double from, double to) {}

  private RiskTable(long units, Entries entries, SortedTimes exits) {
    this.units = units;
    this.entries = entries;
    times = new double[exits.distinct()];
    atRisk = new Counts(times.length, units);
    events = new Counts(times.length, units);
    censored = new Counts(times.length, units);
    long exited = 0;
    long failed = 0;
    int nextEntry = 0;
    for (int index = 0, start = 0; index < times.length; index++) {
      int end = exits.endOfTies(start);
      long leaving = 0;
      long failing = 0;
      for (int i = start; i < end; i++) {
        leaving += exits.count(i);
        failing += exits.failures(i);
      }
      // Against the largest of the tied times, every unit has entered by its own exit.
      nextEntry = entries.firstFrom(exits.time(end - 1), nextEntry);
      times[index] = exits.time(start);
      atRisk.set(index, entries.enteredBefore(nextEntry) - exited);
      events.set(index, failing);
      censored.set(index, leaving - failing);
      exited += leaving;
      failed += failing;
      start = end;
    }
    totalEvents = failed;
  }

  /** Tabulates a sample, in time that grows with its rows and not with its units. */
  public static RiskTable of(Lifetimes sample) {
    if (!sample.hasDelayedEntry() || sample.rows() < ROWS_FOR_TWO_THREADS) {
      return new RiskTable(sample.units(), new Entries(sample), SortedTimes.ofExits(sample));
    }
    Entries[] entries = new Entries[1];
    SortedTimes[] exits = new SortedTimes[1];
    Tasks.both(
        sample.rows(),
        () -> entries[0] = new Entries(sample),
        () -> exits[0] = SortedTimes.ofExits(sample));
    return new RiskTable(sample.units(), entries[0], exits[0]);
  }

  /** The number of distinct times. */
  public int size() {
    return times.length;
  }

  /** A distinct time. */
  public double time(int index) {
    return times[index];
  }

  /** The units at risk at that time, Y. */
  public long atRisk(int index) {
    return atRisk.get(index);
  }

  /** The units that failed at that time, d. */
  public long events(int index) {
    return events.get(index);
  }

  /** The units censored at that time. */
  public long censored(int index) {
    return censored.get(index);
  }

  /** The number of units in the sample. */
  public long units() {
    return units;
  }

  /** The number of failures in the sample. */
  public long totalEvents() {
    return totalEvents;
  }

  /** The number of failures before an age. */
  public long eventsBefore(double age) {
    long sum = 0;
    for (int index = 0; index < times.length && Ties.before(times[index], age); index++) {
      sum += events(index);
    }
    return sum;
  }

  /** The most units that were at risk at once. */
  public long largestRiskSet() {
    long largest = 0;
    for (int index = 0; index < times.length; index++) {
      largest = Math.max(largest, atRisk(index));
    }
    return largest;
  }

  /** When the units came under observation. */
  public Entries entries() {
    return entries;
  }

  /** Whether any unit came under observation after age 0. */
  public boolean hasDelayedEntry() {
    return entries.size() > 0;
  }

  /** The largest time observed; 0 for an empty sample. */
  public double largestTime() {
    return times.length == 0 ? 0 : times[times.length - 1];
  }

  /** The index of the last time at or before the given age; −1 if there is none. */
  public int indexAt(double age) {
    return Bisection.first(times.length, index -> Ties.before(age, times[index])) - 1;
  }

  /** The number of units at risk at any age. */
  public long atRiskAt(double age) {
    int next = Bisection.first(times.length, index -> !Ties.before(times[index], age));
    if (next == times.length) {
      return 0;
    }
    long yetToEnter =
        entries.enteredBefore(entries.firstFrom(times[next]))
            - entries.enteredBefore(entries.firstFrom(age));
    return atRisk(next) - yetToEnter;
  }

  /** The first break in observation, if units entered after the risk set had emptied. */
  public Optional<Gap> firstGap() {
    for (int index = 0; hasDelayedEntry() && index < times.length - 1; index++) {
      if (atRisk(index) == events(index) + censored(index)) {
        int next = Math.min(entries.firstFrom(times[index]), entries.size() - 1);
        if (censored(index) == 0 || Ties.before(times[index], entries.time(next))) {
          return Optional.of(new Gap(times[index], entries.time(next)));
        }
      }
    }
    return Optional.empty();
  }
}
