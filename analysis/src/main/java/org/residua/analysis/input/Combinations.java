package org.residua.analysis.input;

import java.util.Arrays;

/**
 * Numbers the different rows of whole numbers in the order in which they are met. A hash table of
 * plain arrays, since a million keys in a map would take 100 MB.
 */
final class Combinations {
  private final int width;
  private int[] values = new int[0];
  private int size;

  /** Each combination's number plus 1, or 0 for an empty slot. At most half are filled. */
  private int[] slots = new int[16];

  Combinations(int width) {
    this.width = width;
  }

  int value(int index, int place) {
    return values[index * width + place];
  }

  /** The number of the combination, which is added if it is new. */
  int indexOf(int[] combination) {
    int slot = slotOf(combination, 0);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if (size * width == values.length) {
      values = Arrays.copyOf(values, (2 * size + 1) * width);
    }
    System.arraycopy(combination, 0, values, size * width, width);
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int index = 0; index < size; index++) {
        slots[slotOf(values, index * width)] = index + 1;
      }
    }
    return size - 1;
  }

  /** The slot that holds the combination at that place of the array, or else the one for it. */
  private int slotOf(int[] array, int from) {
    int hash = 0;
    for (int place = from; place < from + width; place++) {
      hash = (hash + array[place]) * 0x9E3779B9;
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] > 0
        && !Arrays.equals(
            values, (slots[slot] - 1) * width, slots[slot] * width, array, from, from + width)) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }
}
