package org.residua.core;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A sample as it was given: rows in any order, each standing for one or more like units that were
 * watched over (entry, time] and then failed or were censored. Immutable.
 */
public final class Lifetimes {
  /** The most units in a sample: up to here a double holds every count exactly. */
  public static final long MAX_UNITS = 1L << 53;

  /** The most rows in a sample. */
  public static final int MAX_ROWS = 1_000_000_000;

  private final int rows;
  private final long units;
  private final double[] times;
  private final boolean[] failed;
  private final double @Nullable [] entries;
  private final long @Nullable [] counts;

  private Lifetimes(Builder builder) {
    rows = builder.rows;
    units = builder.units;
    times = builder.times;
    failed = builder.failed;
    entries = builder.entries;
    counts = builder.counts;
  }

  /** Starts an empty sample. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of units: the sum of the rows' counts. */
  public long units() {
    return units;
  }

  /** The age at which the row's units failed or were censored. */
  public double time(int row) {
    return times[row];
  }

  /** Whether the row's units failed; otherwise they were censored. */
  public boolean failed(int row) {
    return failed[row];
  }

  /** The age at which the row's units came under observation; 0 means from new. */
  public double entry(int row) {
    return entries == null ? 0 : entries[row];
  }

  /** How many units the row stands for; at least 1. */
  public long count(int row) {
    return counts == null ? 1 : counts[row];
  }

  /** Whether any unit came under observation after age 0. */
  public boolean hasDelayedEntry() {
    return entries != null;
  }

  /** The sample of those rows whose index passes the test. */
  public Lifetimes select(IntPredicate test) {
    Builder selected = builder();
    for (int row = 0; row < rows; row++) {
      if (test.test(row)) {
        selected.add(entry(row), time(row), failed(row), count(row));
      }
    }
    return selected.build();
  }

  /** Collects rows in growing primitive arrays. Entries and counts cost memory only once used. */
  public static final class Builder {
    private static final int FIRST_CAPACITY = 8;

    /** Small arrays double, to be copied less. Large ones grow by half, to waste less. */
    private static final int DOUBLED_BELOW = 1 << 20;

    private int rows;
    private long units;
    private double[] times = new double[FIRST_CAPACITY];
    private boolean[] failed = new boolean[FIRST_CAPACITY];
    private double @Nullable [] entries;
    private long @Nullable [] counts;

    private Builder() {}

    /** Adds one unit observed from new. */
    public Builder add(double time, boolean hasFailed) {
      return add(0, time, hasFailed, 1);
    }

    /**
     * Adds {@code count} like units; a count of 0 adds nothing.
     *
     * @throws IllegalArgumentException unless the time is finite and not negative, the entry is 0
     *     or lies between 0 and the time, and the sample stays within its limits
     */
    public Builder add(double entry, double time, boolean hasFailed, long count) {
      check(entry, time, count);
      if (count == 0) {
        return this;
      }
      if (rows == times.length) {
        resize((int) Math.min(MAX_ROWS, rows + (rows < DOUBLED_BELOW ? rows : rows >> 1) + 1L));
      }
      if (entries == null && entry > 0) {
        entries = new double[times.length];
      }
      if (count > 1 && counts == null) {
        counts = new long[times.length];
        Arrays.fill(counts, 0, rows, 1);
      }
      // Adding 0.0 turns −0.0 into 0.0, whose bits sort first.
      times[rows] = time + 0.0;
      failed[rows] = hasFailed;
      if (entries != null) {
        entries[rows] = entry + 0.0;
      }
      if (counts != null) {
        counts[rows] = count;
      }
      rows++;
      units += count;
      return this;
    }

    /** The sample of the rows added so far. */
    public Lifetimes build() {
      // Arrays that are nearly full are shared: a later add writes only behind these rows.
      if (times.length - rows > rows / 4) {
        resize(rows);
      }
      return new Lifetimes(this);
    }

    private void check(double entry, double time, long count) {
      if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("A time must be finite and at least 0, not " + time);
      }
      // In this order, whether a unit enters late decides no branch, which could not be predicted.
      if (!(entry >= 0 && Ties.before(entry, time)) && entry != 0) {
        throw new IllegalArgumentException(
            "An entry must be 0 or lie between 0 and its time " + time + ", not " + entry);
      }
      if (count < 0) {
        throw new IllegalArgumentException("A count must be at least 0, not " + count);
      }
      if (count > MAX_UNITS - units || rows == MAX_ROWS) {
        throw new IllegalArgumentException(
            "A sample holds at most " + MAX_ROWS + " rows and " + MAX_UNITS + " units");
      }
    }

    private void resize(int capacity) {
      times = Arrays.copyOf(times, capacity);
      failed = Arrays.copyOf(failed, capacity);
      if (entries != null) {
        entries = Arrays.copyOf(entries, capacity);
      }
      if (counts != null) {
        counts = Arrays.copyOf(counts, capacity);
      }
    }
  }
}
