package org.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The JDK's sort is the reference. */
class RadixSortTest {
  @Property(tries = 150, seed = "1")
  void sortsUnsignedKeysWithTheirCounts(
      @ForAll long seed,
      @ForAll @IntRange(max = 9000) int size,
      @ForAll @IntRange(min = 1, max = 64) int skew) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] keys = random.longs(size).map(key -> key >> random.nextInt(skew)).toArray();
    long[] expected =
        Arrays.stream(keys)
            .map(key -> key ^ Long.MIN_VALUE)
            .sorted()
            .map(key -> key ^ Long.MIN_VALUE)
            .toArray();
    long[] counts = Arrays.stream(keys).map(key -> 3 * key).toArray();
    RadixSort.sort(keys, counts);
    assertThat(keys).isEqualTo(expected);
    assertThat(counts).isEqualTo(Arrays.stream(expected).map(key -> 3 * key).toArray());
  }
}
