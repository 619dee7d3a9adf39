package org.residua.core;

/** The one rule for when two times are the same time. */
public final class Ties {
  /** Times this close, relative to their size, differ only by floating-point rounding. */
  public static final double RELATIVE_TOLERANCE = 1e-10;

  /** Caps the tolerance, so that no run of tied times can hold two whole numbers. */
  private static final double LARGEST_TOLERANCE = 0.25;

  private Ties() {}

  /** Whether {@code earlier} lies before {@code later} by more than rounding. */
  public static boolean before(double earlier, double later) {
    double gap = later - earlier;
    return gap > LARGEST_TOLERANCE || gap > RELATIVE_TOLERANCE * Math.abs(later);
  }

  /** The least time that does not lie {@link #before} the given one, for loops that ask often. */
  public static double earliestTiedWith(double time) {
    return time - Math.min(LARGEST_TOLERANCE, RELATIVE_TOLERANCE * Math.abs(time));
  }

  /** Whether two times differ by no more than rounding. */
  public static boolean tied(double first, double second) {
    return !before(first, second) && !before(second, first);
  }
}
