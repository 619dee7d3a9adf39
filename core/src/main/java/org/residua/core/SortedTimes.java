package org.residua.core;

import org.jspecify.annotations.Nullable;

/**
 * A sample's exit or entry times in ascending order. The bits of a double that is not negative sort
 * as the double does, which leaves the sign bit's room for the outcome.
 */
final class SortedTimes {
  private final long[] keys;
  private final long @Nullable [] counts;

  private SortedTimes(long[] keys, long @Nullable [] counts) {
    RadixSort.sort(keys, counts);
    this.keys = keys;
    this.counts = counts;
  }

  static SortedTimes ofExits(Lifetimes sample) {
    long[] keys = new long[sample.rows()];
    long[] counts = sample.units() > sample.rows() ? new long[keys.length] : null;
    for (int row = 0; row < keys.length; row++) {
      keys[row] = key(sample.time(row)) | (sample.failed(row) ? 1 : 0);
      if (counts != null) {
        counts[row] = sample.count(row);
      }
    }
    return new SortedTimes(keys, counts);
  }

  /** Only the entries after age 0. */
  static SortedTimes ofDelayedEntries(Lifetimes sample) {
    int size = 0;
    if (sample.hasDelayedEntry()) {
      for (int row = 0; row < sample.rows(); row++) {
        size += isLate(key(sample.entry(row)));
      }
    }
    long[] keys = new long[size];
    long[] counts = sample.units() > sample.rows() ? new long[size] : null;
    for (int row = 0, next = 0; next < size; row++) {
      // A row from new is overwritten by the next, which spares a branch that cannot be predicted.
      long key = key(sample.entry(row));
      keys[next] = key;
      if (counts != null) {
        counts[next] = sample.count(row);
      }
      next += isLate(key);
    }
    return new SortedTimes(keys, counts);
  }

  /** 1 for the key of an entry after age 0, and otherwise 0. */
  private static int isLate(long key) {
    return (int) ((key | -key) >>> (Long.SIZE - 1));
  }

  private static long key(double time) {
    return Double.doubleToRawLongBits(time) << 1;
  }

  int size() {
    return keys.length;
  }

  double time(int index) {
    return Double.longBitsToDouble(keys[index] >>> 1);
  }

  long count(int index) {
    return counts == null ? 1 : counts[index];
  }

  long failures(int index) {
    return (keys[index] & 1) * count(index);
  }

  /** The index after the run of times tied with the one at {@code start}. */
  int endOfTies(int start) {
    double first = time(start);
    int end = start + 1;
    while (end < keys.length && !Ties.before(first, time(end))) {
      end++;
    }
    return end;
  }

  /** The number of runs of tied times. */
  int distinct() {
    int distinct = 0;
    for (int start = 0; start < keys.length; start = endOfTies(start)) {
      distinct++;
    }
    return distinct;
  }
}
