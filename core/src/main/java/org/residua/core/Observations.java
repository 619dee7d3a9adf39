package org.residua.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sample under any kind of censoring: rows in any order, each standing for one or more like units
 * that were watched from their entry and failed within (lower, upper]. Immutable.
 *
 * <p>Equal ends are an exact time, an infinite upper end is right-censored, and a lower end of 0 is
 * left-censored. The lower end is never before the entry.
 */
public final class Observations {
  /** Each row's last age on record: the upper end of a failure, the lower end of a survivor. */
  private final Lifetimes ends;

  private final double @Nullable [] lowers;

  private Observations(Lifetimes ends, double @Nullable [] lowers) {
    this.ends = ends;
    this.lowers = lowers;
  }

  /** Starts an empty sample. */
  public static Builder builder() {
    return new Builder();
  }

  /** The same rows; nothing is copied. */
  public static Observations of(Lifetimes sample) {
    return new Observations(sample, null);
  }

  /** The number of rows. */
  public int size() {
    return ends.rows();
  }

  /** The number of units: the sum of the rows' counts. */
  public long units() {
    return ends.units();
  }

  /** The age at which the row's units came under observation; 0 means from new. */
  public double entry(int row) {
    return ends.entry(row);
  }

  /** The last age at which the row's units were seen working, or their exact age at failure. */
  public double lower(int row) {
    return lowers == null ? ends.time(row) : lowers[row];
  }

  /** The age by which the row's units had failed; infinite if they were still working. */
  public double upper(int row) {
    return ends.failed(row) ? ends.time(row) : Double.POSITIVE_INFINITY;
  }

  /** How many units the row stands for; at least 1. */
  public long count(int row) {
    return ends.count(row);
  }

  /** Whether any unit came under observation after age 0. */
  public boolean hasDelayedEntry() {
    return ends.hasDelayedEntry();
  }

  /** Whether any failure is known only to an interval, one from 0 included. */
  public boolean hasIntervals() {
    return lowers != null;
  }

  /**
   * The same rows; nothing is copied.
   *
   * @throws IllegalStateException if the sample {@link #hasIntervals has intervals}
   */
  public Lifetimes toLifetimes() {
    if (hasIntervals()) {
      throw new IllegalStateException("Failures known only to an interval have no exact times");
    }
    return ends;
  }

  /** Collects rows in growing primitive arrays. Intervals cost memory only once there is one. */
  public static final class Builder {
    private final Lifetimes.Builder ends = Lifetimes.builder();
    private double @Nullable [] lowers;
    private int rows;

    private Builder() {}

    /**
     * Adds {@code count} like units; a count of 0 adds nothing. Ends that are {@link Ties tied} are
     * an exact time. A failure's lower end is raised to its entry, when it was still working.
     *
     * @throws IllegalArgumentException unless 0 ≤ lower ≤ upper with a finite lower end, and the
     *     entry is 0 or lies before the last finite end
     */
    public Builder add(double entry, double lower, double upper, long count) {
      if (!(lower >= 0 && lower <= upper && lower < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("No interval of ages: " + lower + " to " + upper);
      }
      boolean failed = upper < Double.POSITIVE_INFINITY;
      double end = failed ? upper : lower;
      ends.add(entry, end, failed, count);
      if (count == 0) {
        return this;
      }
      boolean interval = Ties.before(lower, end);
      if (interval && lowers == null) {
        Lifetimes earlier = ends.build();
        lowers = new double[rows];
        Arrays.setAll(lowers, earlier::time);
      }
      if (lowers != null) {
        if (rows == lowers.length) {
          lowers = Arrays.copyOf(lowers, rows + (rows >> 1) + 1);
        }
        lowers[rows] = (interval ? Math.max(entry, lower) : end) + 0.0;
      }
      rows++;
      return this;
    }

    /** The sample of the rows added so far. */
    public Observations build() {
      // A full array can be shared: a later add has to replace it.
      if (lowers != null && rows < lowers.length) {
        lowers = Arrays.copyOf(lowers, rows);
      }
      return new Observations(ends.build(), lowers);
    }
  }
}
