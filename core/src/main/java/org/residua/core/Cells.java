package org.residua.core;

import java.util.Arrays;

/**
 * A sample's units, merged into cells that its risk table cannot tell apart and put in a fixed
 * order. What is resampled from cells depends neither on the order of the rows, nor on whether like
 * units came as one row with a count. The cells observed from new come first.
 */
public final class Cells {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final long[] keys;
  private final long[] counts;

  private Cells(long[] keys, long[] counts) {
    this.keys = keys;
    this.counts = counts;
  }

  /** The cells of a sample, whose risk table is given with it. */
  public static Cells of(Lifetimes sample, RiskTable table) {
    long[] keys = new long[sample.rows()];
    long[] counts = new long[keys.length];
    for (int row = 0; row < keys.length; row++) {
      int exit = table.indexAt(sample.time(row));
      double entry = sample.entry(row);
      long arrival = entry == 0 ? 0 : 1L + Math.min(exit, table.indexAt(entry) + 1);
      keys[row] = (arrival << Integer.SIZE) | ((long) exit << 1) | (sample.failed(row) ? 1 : 0);
      counts[row] = sample.count(row);
    }
    RadixSort.sort(keys, counts);
    int size = 0;
    for (int row = 0; row < keys.length; row++) {
      if (size > 0 && keys[row] == keys[size - 1]) {
        counts[size - 1] += counts[row];
      } else {
        keys[size] = keys[row];
        counts[size++] = counts[row];
      }
    }
    return new Cells(Arrays.copyOf(keys, size), Arrays.copyOf(counts, size));
  }

  /** The number of cells. */
  public int size() {
    return keys.length;
  }

  /** The number of cells whose units were observed from new. */
  public int fromNew() {
    return Bisection.first(keys.length, cell -> keys[cell] > LOW_HALF);
  }

  /** The first index of the risk table at which the cell's units are at risk. */
  public int firstAtRisk(int cell) {
    return Math.max(0, (int) (keys[cell] >>> Integer.SIZE) - 1);
  }

  /** The index of the risk table at which they fail or are censored. */
  public int exit(int cell) {
    return (int) ((keys[cell] & LOW_HALF) >>> 1);
  }

  /** Whether they fail. */
  public boolean failed(int cell) {
    return (keys[cell] & 1) == 1;
  }

  /** How many they are. */
  public long count(int cell) {
    return counts[cell];
  }
}
