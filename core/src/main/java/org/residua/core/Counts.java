package org.residua.core;

/** An array of unit counts that takes four bytes each where the sample's size allows it. */
final class Counts {
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  private final boolean wide;
  private final int[] ints;
  private final long[] longs;

  Counts(int length, long largest) {
    wide = largest > Integer.MAX_VALUE;
    ints = wide ? NO_INTS : new int[length];
    longs = wide ? new long[length] : NO_LONGS;
  }

  long get(int index) {
    return wide ? longs[index] : ints[index];
  }

  void set(int index, long count) {
    if (wide) {
      longs[index] = count;
    } else {
      ints[index] = (int) count;
    }
  }
}
