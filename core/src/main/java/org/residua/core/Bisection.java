package org.residua.core;

import java.util.function.IntPredicate;

/** Binary search over indices. */
public final class Bisection {
  private Bisection() {}

  /**
   * The first index in [0, size) that passes a test which fails up to some index and passes from
   * there on; {@code size} if none passes.
   */
  public static int first(int size, IntPredicate test) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
