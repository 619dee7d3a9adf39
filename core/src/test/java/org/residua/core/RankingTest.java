package org.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void ordersAsAStableSortDoesAlsoWhereOnlyTheLastBitsDiffer() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size : new int[] {0, 1, 2, 64, 5000}) {
      double[] values = new double[size];
      Arrays.setAll(values, i -> (random.nextInt(21) - 10) * (1 + random.nextInt(50) * 1e-15));

      assertThat(Ranking.order(values))
          .isEqualTo(
              IntStream.range(0, size)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> values[i]))
                  .mapToInt(Integer::intValue)
                  .toArray());
    }
  }
}
