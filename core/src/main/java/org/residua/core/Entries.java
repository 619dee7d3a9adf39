package org.residua.core;

/** When a sample's units came under observation: from new, or at one of the delayed entry times. */
public final class Entries {
  private static final int AHEAD = 4;

  private final long fromNew;
  private final double[] times;
  private final Counts enteredThrough;

  Entries(Lifetimes sample) {
    SortedTimes sorted = SortedTimes.ofDelayedEntries(sample);
    int distinct = 0;
    long delayed = 0;
    for (int i = 0; i < sorted.size(); i++) {
      distinct += i == 0 || sorted.time(i) > sorted.time(i - 1) ? 1 : 0;
      delayed += sorted.count(i);
    }
    fromNew = sample.units() - delayed;
    times = new double[distinct];
    enteredThrough = new Counts(distinct, sample.units());
    long entered = fromNew;
    for (int i = 0, index = -1; i < sorted.size(); i++) {
      if (index < 0 || sorted.time(i) > times[index]) {
        times[++index] = sorted.time(i);
      }
      entered += sorted.count(i);
      enteredThrough.set(index, entered);
    }
  }

  /** The number of units observed from age 0. */
  public long fromNew() {
    return fromNew;
  }

  /** The number of different delayed entry times. */
  public int size() {
    return times.length;
  }

  /** A delayed entry time; they ascend. */
  public double time(int index) {
    return times[index];
  }

  /** The number of units that entered at that time. */
  public long count(int index) {
    return enteredBefore(index + 1) - enteredBefore(index);
  }

  /** Whether all units came under observation at one age, be it 0 or a later one. */
  public boolean areAtOneAge() {
    return times.length + (fromNew > 0 ? 1 : 0) <= 1;
  }

  /** The age from which the first unit was observed. */
  public double earliest() {
    return fromNew > 0 || times.length == 0 ? 0 : times[0];
  }

  /** The units from new and those of the delayed entry times before the given index. */
  long enteredBefore(int index) {
    return index == 0 ? fromNew : enteredThrough.get(index - 1);
  }

  /** The index of the first delayed entry at or after the given age. */
  int firstFrom(double age) {
    return Bisection.first(times.length, index -> !Ties.before(times[index], age));
  }

  /**
   * The same, given that it is no less than {@code index} and mostly near. It counts among the next
   * four at once, since a walk up both entries and exits could not predict a branch for each.
   */
  int firstFrom(double age, int index) {
    double tied = Ties.earliestTiedWith(age);
    int next = index;
    for (int passed = AHEAD; passed == AHEAD && next + AHEAD <= times.length; next += passed) {
      passed = 0;
      for (int ahead = 0; ahead < AHEAD; ahead++) {
        passed +=
            (int) (Double.doubleToRawLongBits(times[next + ahead] - tied) >>> (Long.SIZE - 1));
      }
    }
    while (next < times.length && times[next] < tied) {
      next++;
    }
    return next;
  }
}
