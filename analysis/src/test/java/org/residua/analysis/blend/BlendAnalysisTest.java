package org.residua.analysis.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.survival.IntervalScale;

class BlendAnalysisTest {
  private static Outcome run(BlendOptions options, Lifetimes sample) {
    return Outcome.of(options.analysis(Outcome.ALL_ROLES), TextTable.of(sample));
  }

  private static Outcome run(String sample) {
    return run(new BlendOptions(), Samples.parse(sample));
  }

  @Test
  void switchesAtAChosenTime() {
    // R survival 3.5-3: survfit has the standard error 0.103518098 there; Nelson is stype = 2,
    // ctype = 2. Buckley-James is the definition evaluated directly.
    Outcome outcome =
        run(
            new BlendOptions().chosenTimes(2.5).intervalScale(IntervalScale.PLAIN),
            ReferenceData.switches());
    double error = 0.103518098 * 0.5737839 / 0.5682061;
    assertThat(outcome.number("curve", "Kaplan-Meier")).isCloseTo(0.5682061, within(5e-8));
    assertThat(outcome.number("curve", "Nelson")).isCloseTo(0.5775024, within(5e-8));
    assertThat(outcome.number("curve", "Survival")).isCloseTo(0.5737839, within(5e-8));
    assertThat(outcome.number("curve", "Buckley-James")).isEqualTo(0.725);
    assertThat(outcome.number("curve", "Std error")).isCloseTo(error, within(5e-8));
    assertThat(outcome.number("curve", "Upper"))
        .isCloseTo(0.5737839 + 1.959964 * error, within(2e-7));
    assertThat(outcome.notes()).contains("The largest time, 3.793, is censored");
  }

  @Test
  void hasARowWhereOnlyBuckleyJamesSteps() {
    // By hand: the unit censored at 2 is replaced by 3.5.
    Outcome outcome = run("1 2+ 3 4");
    assertThat(outcome.numbers("curve", "Time")).containsExactly(1, 2, 3, 3.5, 4);
    assertThat(outcome.numbers("curve", "Buckley-James")).containsExactly(0.75, 0.75, 0.5, 0.25, 0);
    assertThat(outcome.numbers("curve", "Kaplan-Meier"))
        .containsExactly(0.75, 0.75, 0.375, 0.375, 0);
    assertThat(outcome.numbers("curve", "At risk")).containsExactly(4, 3, 2, 1, 1);
    assertThat(outcome.numbers("curve", "Events")).containsExactly(1, 0, 1, 0, 1);
    assertThat(outcome.numbers("curve", "Censored")).containsExactly(0, 1, 0, 0, 0);
    assertThat(outcome.column("curve", "Lower").get(4)).isNull();
    assertThat(outcome.notes()).contains("Every unit still at risk fails at 4");
  }

  @Test
  void doesNotExtrapolateBeyondACensoredLargestTime() {
    Outcome outcome = run(new BlendOptions().chosenTimes(0.5, 9), Samples.parse("1 2+"));
    assertThat(outcome.column("curve", "Survival")).containsExactly(1.0, null);
    assertThat(outcome.column("curve", "Buckley-James")).containsExactly(1.0, null);
    assertThat(outcome.notes()).contains("chosen times (--at) are missing: 9");
  }

  @Test
  void underDelayedEntryOnlyBuckleyJamesIsMissing() {
    // By hand: 2, 3 and 2 units are at risk at 2, 3 and 4.
    Outcome outcome = run("(0,2] (0,4] (2,3] (2,5+]");
    assertThat(outcome.numbers("curve", "Survival")[2])
        .isCloseTo(0.4 / 6 + 0.6 * Math.exp(-4.0 / 3), within(1e-15));
    assertThat(outcome.column("curve", "Buckley-James")).containsOnlyNulls();
    assertThat(outcome.notes()).contains("not defined under delayed entry");
  }

  @Test
  void aStartTimeKeepsBuckleyJames() {
    Outcome outcome =
        Outcome.of(
            new BlendOptions().analysis(InputRules.time("time").start(1.5).build()),
            TextTable.of("time", "1", "2", "3"));
    assertThat(outcome.numbers("curve", "Buckley-James")).containsExactly(0.5, 0);
    assertThat(outcome.numbers("curve", "Start")).containsOnly(1.5);
  }

  @Test
  void dependsNeitherOnRowOrderNorOnCountsNorOnTheUnitOfTime() {
    for (int seed = 0; seed < 10; seed++) {
      Lifetimes sample = Samples.random(seed, 40, seed % 2 == 0);
      Outcome given = run(new BlendOptions(), sample);
      Outcome other = run(new BlendOptions(), Samples.rearranged(sample, seed, 3600.7));
      assertThat(other.numbers("curve", "Time"))
          .containsExactly(
              Arrays.stream(given.numbers("curve", "Time")).map(time -> 3600.7 * time).toArray(),
              within(1e-8));
      for (String column : new String[] {"Survival", "Buckley-James", "Lower", "At risk"}) {
        assertThat(other.column("curve", column)).isEqualTo(given.column("curve", column));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, no",
    "5, 1, only 1 failure",
    "0 5+, 2, only 1 failure",
    "1+ 2+, 2, No unit failed",
    "5x20000000000, 1, Every unit still at risk fails at 5"
  })
  void tinyAndDegenerateSamplesGiveRowsAndAReason(String sample, int rows, String reason) {
    Outcome outcome = run(sample);
    assertThat(outcome.rows("curve")).hasSize(rows);
    assertThat(outcome.warnings() + outcome.notes()).contains(reason);
    assertThat(outcome.report().plot().get().isEmpty()).isEqualTo(rows == 0);
  }

  @Test
  void estimatesEachGroupByItself() {
    Outcome outcome =
        Outcome.of(
            new BlendOptions().weight(0).analysis(InputRules.time("t").group("g").build()),
            TextTable.of("t,g", "1,a", "2,b", "2,b"));
    assertThat(outcome.column("curve", "Group")).containsExactly("a", "b");
    assertThat(outcome.numbers("curve", "Survival"))
        .containsExactly(new double[] {Math.exp(-1), Math.exp(-1.5)}, within(1e-15));
  }

  @Test
  void refusesAWeightInPercent() {
    assertThatThrownBy(() -> new BlendOptions().weight(40))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Kaplan-Meier weight (--weight) must be from 0 to 1, not 40");
  }
}
