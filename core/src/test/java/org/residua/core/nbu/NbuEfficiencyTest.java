package org.residua.core.nbu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NbuEfficiencyTest {
  @Test
  void matchesTable2OfThePaper() {
    assertThat(
            DoubleStream.of(3.0 / 4, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 10, 0)
                .map(NbuEfficiency::underExponentialCensoring)
                .toArray())
        .containsExactly(new double[] {0.519, 0.681, 0.790, 0.844, 0.939, 1}, within(5e-4));
  }

  @Test
  void isNotDefinedFromHalfCensoredOn() {
    assertThat(NbuEfficiency.underExponentialCensoring(1)).isNaN();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NbuEfficiency.underExponentialCensoring(-1));
  }
}
