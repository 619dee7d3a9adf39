package org.residua.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.StandardNormal;

/** Compares draws with the distribution functions of Commons Math. */
class DrawsTest {
  private static final int DRAWS = 40_000;

  /** Kolmogorov's critical value at level 0.001. */
  private static final double ALLOWED = 1.95 / Math.sqrt(DRAWS);

  private static void assertFollows(
      ToDoubleFunction<SplittableRandom> sampler, DoubleUnaryOperator distribution) {
    SplittableRandom random = new SplittableRandom(1);
    double[] draws =
        DoubleStream.generate(() -> sampler.applyAsDouble(random)).limit(DRAWS).sorted().toArray();
    for (int rank = 200; rank < DRAWS; rank += 400) {
      int end = rank;
      while (end < DRAWS && draws[end] == draws[rank]) {
        end++;
      }
      assertThat(Math.abs((double) end / DRAWS - distribution.applyAsDouble(draws[rank])))
          .isLessThan(ALLOWED);
    }
  }

  @Test
  void normal() {
    assertFollows(Draws::normal, StandardNormal::cumulative);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 3.5, 400})
  void gamma(double shape) {
    assertFollows(
        random -> Draws.gamma(random, shape),
        new GammaDistribution(shape, 1)::cumulativeProbability);
  }

  @ParameterizedTest
  @CsvSource({"1,0.3", "40,0.9", "60,0.5", "1000,0.03", "1000000,0.2"})
  void binomial(int trials, double probability) {
    BinomialDistribution exact = new BinomialDistribution(trials, probability);
    assertFollows(
        random -> Draws.binomial(random, trials, probability),
        value -> exact.cumulativeProbability((int) value));
  }

  @Test
  void aHugeBinomialIsNormal() {
    assertFollows(
        random -> (Draws.binomial(random, 20_000_000_000L, 0.2) - 4e9) / Math.sqrt(3.2e9),
        StandardNormal::cumulative);
  }
}
