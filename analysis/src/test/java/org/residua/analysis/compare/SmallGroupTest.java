package org.residua.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;

/** A small group among many units, whose failures are at the ages 1, 2, 3 and so on. */
class SmallGroupTest {
  private static Outcome run(
      CompareOptions options, InputRules.Builder rules, int units, IntFunction<String> group) {
    String[] rows =
        IntStream.rangeClosed(0, units)
            .mapToObj(
                time -> time == 0 ? "t,g,s" : time + "," + group.apply(time) + "," + time % 10)
            .toArray(String[]::new);
    return Outcome.of(options.analysis(rules.group("g").build()), TextTable.of(rows));
  }

  private static Outcome run(int units, IntFunction<String> group) {
    return run(new CompareOptions(), InputRules.time("t"), units, group);
  }

  private static String conclusion(Outcome outcome) {
    return outcome.column("test", "Conclusion").get(0).toString();
  }

  /**
   * By permutation: 151 of 1,200 places give as large a statistic. The Monte Carlo error is 0.0074.
   */
  @ParameterizedTest
  @ValueSource(ints = {1200, 24_000})
  void oneEarlyUnitIsNoDifference(int units) {
    Outcome outcome = run(units, time -> time == units / 8 ? "one" : "many");
    assertThat(outcome.number("test", "P-value")).isCloseTo(0.018, within(5e-4));
    assertThat(outcome.number("test", "Simulated p-value")).isCloseTo(0.126, within(0.025));
    assertThat(outcome.number("pairs", "Holm p-value")).isCloseTo(0.126, within(0.025));
    assertThat(outcome.number("pairs", "Restricted mean p-value")).isNaN();
    assertThat(conclusion(outcome)).startsWith("No difference");
  }

  @Test
  void norIsItAmongSeveralGroupsOrStrata() {
    for (InputRules.Builder rules :
        List.of(InputRules.time("t"), InputRules.time("t").strata("s"))) {
      Outcome outcome =
          run(new CompareOptions(), rules, 3000, time -> time == 240 ? "one" : "g" + time / 10 % 2);
      assertThat(outcome.number("test", "P-value")).isLessThan(0.05);
      assertThat(conclusion(outcome)).startsWith("No difference");
      assertThat(Arrays.stream(outcome.numbers("pairs", "Holm p-value")).min().orElseThrow())
          .isGreaterThan(0.05);
    }
  }

  /** By hand: five given units are the first to fail in 1 of 2e15 orders. */
  @ParameterizedTest
  @EnumSource(TestWeighting.class)
  void aSmallGroupThatFailsFirstStillDiffers(TestWeighting weighting) {
    Outcome outcome =
        run(
            new CompareOptions().weighting(weighting).resamples(199),
            InputRules.time("t"),
            3000,
            time -> time <= 5 ? "few" : "g" + time % 2);
    assertThat(conclusion(outcome)).startsWith("Survival differs");
    assertThat(outcome.numbers("pairs", "Holm p-value")[0]).isLessThan(1e-4);
  }

  /** By hand: a given unit is the first of 5,000 once in 5,000, though chi-square is 4,999. */
  @Test
  void aTailBeyondTheResamplesIsNotOverstated() {
    Outcome outcome =
        run(
            new CompareOptions().resamples(99),
            InputRules.time("t"),
            5000,
            time -> time == 1 ? "one" : "many");
    assertThat(outcome.number("pairs", "Holm p-value")).isBetween(1.0 / 5000, 0.01);
  }

  @Test
  void largeGroupsNeedNoSimulation() {
    assertThat(run(3000, time -> "g" + time % 2).number("test", "Simulated p-value")).isNaN();
  }
}
