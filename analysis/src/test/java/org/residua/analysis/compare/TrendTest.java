package org.residua.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.residua.analysis.compare.ComparisonTest.ROWS;
import static org.residua.analysis.compare.ComparisonTest.rules;
import static org.residua.analysis.compare.ComparisonTest.run;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;
import org.residua.core.ReferenceData;

/** Expected values are (z·(O − E))²/zᵀVz from survdiff of R survival 3.5-3. */
class TrendTest {
  private static CompareOptions trend(String... order) {
    return new CompareOptions().trend(List.of(order));
  }

  /** One of the four groups is a single patient, who must not hide how the others differ. */
  @Test
  void lungByEcog() {
    InputRules rules = InputRules.time("time").event("event").group("ecog").build();
    Outcome outcome =
        Outcome.of(
            trend().reference("2").analysis(rules),
            TextTable.of(ReferenceData.external("lung.csv")));
    assertThat(outcome.number("test", "Trend chi-square")).isCloseTo(17.875121, within(5e-7));
    assertThat(outcome.column("test", "Trend conclusion").toString())
        .contains("from \"0\" to \"3\" the groups fail ever sooner");
    assertThat(outcome.number("test", "Simulated p-value")).isLessThan(0.01);
  }

  @Test
  void wordsAreScoredInTheOrderGivenOrWithAWarning() {
    Outcome ordered = run(trend("b", " A", "c"), rules(), ROWS);
    assertThat(ordered.number("test", "Trend chi-square")).isCloseTo(3.096450672, within(1e-9));
    assertThat(ordered.warnings()).doesNotContain("--order");
    Outcome sorted = run(trend().reference("c"), rules(), ROWS);
    assertThat(sorted.number("test", "Trend chi-square")).isCloseTo(0.1933389678, within(1e-9));
    assertThat(sorted.warnings()).contains("order: \"a\", \"b\", \"c\"", "(--order)");
  }

  @Test
  void numbersAreTheirOwnScoresWithWeightsAndStrata() {
    String[] doses =
        Stream.of(ROWS)
            .map(row -> row.replace(",a,", ",10,").replace(",b,", ",0,").replace(",c,", ",4e1,"))
            .toArray(String[]::new);
    assertThat(
            run(trend().weighting(TestWeighting.PETO), rules().strata("s"), doses)
                .number("test", "Trend chi-square"))
        .isCloseTo(1.47844081, within(1e-8));
  }

  @Test
  void anOrderMustNameEachGroupOnce() {
    assertThatThrownBy(() -> run(trend("a", "b"), rules(), ROWS))
        .hasMessageContaining("leaves out \"c\"");
    assertThatThrownBy(() -> run(trend("a", "b", "a"), rules(), ROWS))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> run(trend("a", "b", "x"), rules(), ROWS))
        .hasMessageContaining("\"x\" is not among the groups");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,1,5", "1,0,1 2,0,2"})
  void thinDataHaveNoTrend(String rows) {
    Outcome outcome = run(trend(), rules(), ("t,e,g " + rows).split(" ", -1));
    assertThat(outcome.column("test", "Trend conclusion"))
        .containsExactly("No trend can be tested.");
  }
}
