package org.residua.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.residua.core.Cells;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Samples;

class ResamplingTest {
  private static double[] onThreads(int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> Resampling.statistics(500, 7, Progress.NONE, () -> Draws::normal))
          .join();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void givesTheSameResultOnAnyNumberOfThreads() {
    assertThat(onThreads(1)).doesNotHaveDuplicates().isEqualTo(onThreads(5));
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger done = new AtomicInteger();
    Progress cancelling =
        fraction -> {
          if (fraction >= 0.01) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () -> Resampling.forEach(1000, 1, cancelling, () -> (i, r) -> done.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(done).hasValue(10);
  }

  @Test
  void theCriticalValueIsTheRankThatKeepsTheLevel() {
    // By hand: of 99 values, the 95th smallest is exceeded by a 100th with probability 5/100.
    double[] values = IntStream.rangeClosed(1, 99).map(i -> 100 - i).asDoubleStream().toArray();
    assertThat(Resampling.criticalValue(values, 0.05)).isEqualTo(95);
    assertThat(Resampling.criticalValue(values, 0.001)).isNaN();
  }

  @Test
  void eachOfTheTwoSamplesKeepsItsSize() {
    Lifetimes sample = Samples.parse("1 2x3 9+ (3,4] (3,8+]x20000000000");
    RiskTable table = RiskTable.of(sample);
    BootstrapSample resample = new BootstrapSample(Cells.of(sample, table), table);
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 50; draw++) {
      resample.draw(random);
      assertThat(resample.atRisk(0)).isEqualTo(5);
      long fromNewLeft = 5 - resample.events(0) - resample.events(1);
      assertThat(resample.atRisk(2) - fromNewLeft).isEqualTo(20_000_000_001L);
    }
  }
}
