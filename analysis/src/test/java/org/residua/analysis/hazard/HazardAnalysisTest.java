package org.residua.analysis.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.period.RecordedAges;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.quantile.Kernel;

class HazardAnalysisTest {
  private static Outcome run(HazardOptions options, Lifetimes sample) {
    Outcome outcome = Outcome.of(options.analysis(Outcome.ALL_ROLES), TextTable.of(sample));
    assertThat(outcome.report().plot().get().title()).isEqualTo("Failure rate by age");
    return outcome;
  }

  private static HazardOptions at(double bandwidth, Double... ages) {
    return new HazardOptions(
        Kernel.EPANECHNIKOV, bandwidth, List.of(ages), RecordedAges.AUTOMATIC, 0.05);
  }

  /** R survival 3.5-3: the sum of 0.75 (1 − u²)/0.5 · n.event/n.risk over survfit's times. */
  @Test
  void switchesAtChosenAges() {
    Outcome outcome = run(at(0.5, 2.2, 9.0), ReferenceData.switches());
    assertThat(outcome.numbers("curve", "Hazard"))
        .containsExactly(new double[] {0.757776303974, Double.NaN}, within(1e-9));
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.notes())
        .contains("fewer than 6 units were at risk", "chosen times (--at): 9");
  }

  @Test
  void namesThePeriods() {
    Outcome outcome = run(HazardOptions.DEFAULTS, Samples.parse("1x500 2x475 3x451 3+x8574"));
    assertThat(outcome.rows("curve")).hasSize(101);
    assertThat(outcome.notes()).contains("periods of 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "3+", "2x20", "0 0 1 2+x9", "1 2", "(1,2] (5,6]"})
  void oddSamplesStillGiveARateWithLimits(String sample) {
    Outcome outcome = run(HazardOptions.DEFAULTS, Samples.parse(sample));
    assertThat(outcome.numbers("curve", "Hazard")[0]).isNotNegative();
    assertThat(outcome.numbers("curve", "Upper")[100]).isPositive();
  }

  @Test
  void saysWhyThereIsNoRate() {
    assertThat(run(HazardOptions.DEFAULTS, Samples.parse("0 0")).warnings()).contains("no rate");
    assertThat(run(HazardOptions.DEFAULTS, Samples.parse("5+x9")).notes())
        .contains("No unit failed");
    assertThatThrownBy(() -> at(0)).hasMessageContaining("bandwidth");
    assertThatThrownBy(() -> at(1, -1.0)).hasMessageContaining("chosen times");
  }
}
