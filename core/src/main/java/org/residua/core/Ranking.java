package org.residua.core;

import java.util.Arrays;

/** Puts numbers in order, for methods that must carry more than a count along with each. */
public final class Ranking {
  private Ranking() {}

  /** The indices of the values from the smallest to the largest. Equal values keep their order. */
  public static int[] order(double[] values) {
    // The index takes the place of a value's last bits, so that the sort moves one word to a row.
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(values.length);
    long indexMask = (1L << indexBits) - 1;
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (key(values[i]) & ~indexMask) | i;
    }
    RadixSort.sort(keys, null);
    int[] order = new int[keys.length];
    for (int from = 0, to = 1; from < keys.length; from = to++) {
      while (to < keys.length && (keys[to] ^ keys[from]) >>> indexBits == 0) {
        to++;
      }
      if (to - from > 1) {
        for (int i = from; i < to; i++) {
          long index = keys[i] & indexMask;
          keys[i] = (key(values[(int) index]) & indexMask) << indexBits | index;
        }
        Arrays.sort(keys, from, to);
      }
      for (int i = from; i < to; i++) {
        order[i] = (int) (keys[i] & indexMask);
      }
    }
    return order;
  }

  /** As unsigned numbers, the bits of negative doubles sort backwards and behind the others. */
  private static long key(double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    return bits ^ ((bits >> (Long.SIZE - 1)) | Long.MIN_VALUE);
  }
}
