package org.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.random.Draws;

class ResolutionTest {
  @ParameterizedTest
  @CsvSource({
    "1 7 8 9, 1",
    "0.1 0.7 0.8 0.9, 0.1",
    "0 150 250+ 600, 50",
    "6 10 15, 1",
    "1.151+ 1.17 3.793, 0.001",
    "100 300 137+, 1",
    "100x3 200x2 400 700 137.3+, 100"
  })
  void findsTheStepInAnyUnit(String notation, double step) {
    for (double scale : new double[] {1, Math.PI, 1 / 365.25, 3600, 1e-200}) {
      RiskTable table = RiskTable.of(Samples.rearranged(Samples.parse(notation), 1, scale));
      assertThat(Resolution.detect(table) / scale).isCloseTo(step, within(1e-12 * step));
    }
  }

  @Test
  void findsTheGreatestCommonDivisorOfRandomMultiples() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      double step = Math.exp(10 * Draws.normal(random) - 30);
      Lifetimes.Builder sample = Lifetimes.builder();
      long divisor = 0;
      for (int unit = 0; unit < 6; unit++) {
        long multiple = 1 + random.nextInt(100_000);
        sample.add(multiple * step, true);
        divisor = ArithmeticUtils.gcd(divisor, multiple);
      }
      assertThat(Resolution.detect(RiskTable.of(sample.build())) / step)
          .isCloseTo((double) divisor, within(1e-9));
    }
  }

  @Test
  void exactTimesHaveNone() {
    Lifetimes.Builder sample = Lifetimes.builder();
    new SplittableRandom(1).doubles(10).forEach(time -> sample.add(time, true));
    assertThat(Resolution.detect(RiskTable.of(sample.build()))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1x30 2x25 3x20 4x15 5x10, 1, false",
    "1x900 2x90 3x9 4, 1, false",
    "0.5x30 1.5x25 2.5x20 3.5x15, 0.5, true",
    "3 7 50x20 61 100x15 150x10, 1, true",
    "3 7x2 50x2 61, 1, false"
  })
  void heapsAreTiesThatRoundingDoesNotExplain(String sample, double step, boolean heaped) {
    assertThat(Resolution.isHeaped(Samples.table(sample), step)).isEqualTo(heaped);
  }
}
