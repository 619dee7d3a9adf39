package org.residua.core.causes;

import java.util.Arrays;
import org.residua.core.Lifetimes;

/** Lifetimes in which each failure has a cause, numbered from 0. Immutable. */
public final class CauseSample {
  /** Stands in place of the cause for a unit that has not failed. */
  public static final int CENSORED = -1;

  /** The most causes that a sample may have. */
  public static final int MAX_CAUSES = 100;

  private final Lifetimes lifetimes;
  private final byte[] causes;

  private CauseSample(Lifetimes lifetimes, byte[] causes) {
    this.lifetimes = lifetimes;
    this.causes = causes;
  }

  /** Starts an empty sample. */
  public static Builder builder() {
    return new Builder();
  }

  /** The lifetimes, with every cause as a failure. */
  public Lifetimes lifetimes() {
    return lifetimes;
  }

  /** The cause in a row of the {@link #lifetimes}, or {@link #CENSORED}. */
  int cause(int row) {
    return causes[row];
  }

  /** Collects rows. */
  public static final class Builder {
    private final Lifetimes.Builder lifetimes = Lifetimes.builder();
    private byte[] causes = new byte[8];
    private int rows;

    private Builder() {}

    /** Adds like units, as {@link Lifetimes.Builder#add(double, double, boolean, long)} does. */
    public Builder add(double entry, double time, int cause, long count) {
      if (cause < CENSORED || cause >= MAX_CAUSES) {
        throw new IllegalArgumentException("No cause has the number " + cause);
      }
      lifetimes.add(entry, time, cause != CENSORED, count);
      if (count > 0) {
        if (rows == causes.length) {
          causes = Arrays.copyOf(causes, rows + rows / 2);
        }
        causes[rows++] = (byte) cause;
      }
      return this;
    }

    /** The sample of the rows added so far. */
    public CauseSample build() {
      return new CauseSample(lifetimes.build(), Arrays.copyOf(causes, rows));
    }
  }
}
