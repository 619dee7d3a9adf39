package org.residua.core;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  @Test
  void holdsEveryKindOfCensoring() {
    Observations sample =
        Observations.builder()
            .add(0, 3, 3, 1)
            .add(1, 4, POSITIVE_INFINITY, 2)
            .add(0, 7, 8, 0)
            .add(0, 0, 5, 1)
            .add(2, 0, 6, 3)
            .build();
    assertThat(IntStream.range(0, sample.size()).mapToDouble(sample::lower).toArray())
        .containsExactly(3, 4, 0, 2);
    assertThat(IntStream.range(0, sample.size()).mapToDouble(sample::upper).toArray())
        .containsExactly(3, POSITIVE_INFINITY, 5, 6);
    assertThat(sample.units()).isEqualTo(7);
    assertThat(sample.hasIntervals()).isTrue();
    assertThatIllegalStateException().isThrownBy(sample::toLifetimes);
  }

  @Test
  void withoutIntervalsItIsLifetimes() {
    Observations sample =
        Observations.builder().add(0, 0.3, 0.1 + 0.2, 1).add(1, 4, POSITIVE_INFINITY, 2).build();
    Lifetimes lifetimes = sample.toLifetimes();
    assertThat(lifetimes.failed(0)).isTrue();
    assertThat(lifetimes.failed(1)).isFalse();
    assertThat(Observations.of(lifetimes).lower(1)).isEqualTo(4);
  }

  @Test
  void aBuiltSampleDoesNotChange() {
    Observations.Builder builder = Observations.builder().add(0, 1, 2, 1);
    Observations first = builder.build();
    assertThat(builder.add(0, 5, 6, 1).build().lower(1)).isEqualTo(5);
    assertThat(first.size()).isEqualTo(1);
    assertThat(first.lower(0)).isEqualTo(1);
  }

  @Test
  void refusesWhatIsNoInterval() {
    assertThatIllegalArgumentException().isThrownBy(() -> Observations.builder().add(0, 2, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Observations.builder().add(3, 1, 2, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Observations.builder().add(0, Double.NaN, 2, 1));
  }
}
