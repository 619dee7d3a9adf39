package org.residua.core;

/** Puts numbers in order, for methods that must carry more than a count along with each. */
public final class Ranking {
  private Ranking() {}

  /** The indices of the values from the smallest to the largest. Equal values keep their order. */
  public static int[] order(double[] values) {
    long[] keys = new long[values.length];
    long[] indices = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i] + 0.0);
      // As unsigned numbers, negative doubles sort backwards and behind the positive ones.
      keys[i] = bits ^ ((bits >> (Long.SIZE - 1)) | Long.MIN_VALUE);
      indices[i] = i;
    }
    RadixSort.sort(keys, indices);
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) indices[i];
    }
    return order;
  }
}
