package org.residua.core.hazard;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Narrows an automatic window until the rate within it may be straight. Next to a burst of
 * failures, a window that holds the usual number would lend the burst's rate to ages at which
 * nothing fails, and with narrow limits.
 */
final class Narrowing {
  /** A window shrinks by this factor at a time, but to no less than the next share of itself. */
  private static final double SHRINKAGE = 0.8;

  private static final double LEAST_SHARE = 1e-3;

  /**
   * A window is also too wide if one of a quarter or a sixteenth of its reach gives another rate.
   */
  private static final int[] PARTS = {4, 16};

  /** That takes so many standard errors that chance puts no notch into a smooth curve. */
  private static final double CONTRADICTED = 4;

  /** With this many failures added, the root of a count has the variance ¼ (Anscombe). */
  private static final double ROOT_OFFSET = 0.375;

  /**
   * What one window gives.
   *
   * @param soars whether the line that fits it lies clearly below 0 at its young end
   * @param plunges the same at its old end
   */
  record Window(HazardRate rate, boolean soars, boolean plunges) {}

  private Narrowing() {}

  /**
   * The rate from the usual reach, or from a shorter one that is still at least a period.
   *
   * @param elapsed the distance from the first age of the data
   */
  static HazardRate of(
      DoubleFunction<Window> windows, double usual, double period, double elapsed) {
    double least = Math.max(LEAST_SHARE * usual, period);
    Window first = windows.apply(usual);
    double reach = usual;
    for (Window window = first;
        reach > least && isTooWide(window, reach, windows);
        window = windows.apply(reach)) {
      reach *= SHRINKAGE;
    }
    if (reach == usual) {
      return first.rate();
    }
    // A rate that plunges from the first age may be infinite there, so the window keeps clear of
    // it.
    double passed = first.plunges() && elapsed > 0 ? Math.min(reach, elapsed) : reach;
    // A window that only just passes is still biased by more than its limits allow.
    return windows.apply(Math.max(least, passed / 2)).rate();
  }

  private static boolean isTooWide(Window window, double reach, DoubleFunction<Window> windows) {
    return window.soars()
        || window.plunges()
        || Arrays.stream(PARTS)
            .anyMatch(part -> contradicts(windows.apply(reach / part).rate(), window.rate()));
  }

  /** Lepski's check, on the roots of the numbers of failures that the two rates stand for. */
  private static boolean contradicts(HazardRate narrow, HazardRate wide) {
    double worth = Math.max(narrow.oneFailure(), narrow.worth());
    double seen = Math.sqrt(narrow.value() / worth + ROOT_OFFSET);
    return 2 * Math.abs(seen - Math.sqrt(wide.value() / worth + ROOT_OFFSET)) > CONTRADICTED;
  }
}
