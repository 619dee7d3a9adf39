package org.residua.analysis.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.residua.analysis.lifetimes.Built.lives;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;

class AgeColumnsTest {
  private static final String TWO = "FAILURE_AGE|SURVIVOR_AGE";

  @Test
  void ofTwoAgesTheFailureCounts() {
    Built built = new Built(InputLayout.TWO_AGES);

    assertThat(lives(built.run(TWO, "100|", "--|200", "300|250", "400|400")))
        .isEqualTo("100 200+ 300 400");
    built.assertRefuses(List.of(TWO, "100|700"), "row 1", "two-lists");
    built.assertRefuses(List.of(TWO + "|id", "||a"), "row 1", "neither");
    built.assertRefuses(List.of(TWO, "-5|"), "negative");
    built.assertRefuses(List.of(TWO, "5 h|"), "not a number");
  }

  @Test
  void listsMayDifferInLength() {
    Outcome outcome =
        new Built(InputLayout.TWO_LISTS).run(TWO + "|lot", "100|700|a", "|800|b", "||c");

    assertThat(lives(outcome)).isEqualTo("100 700+ 800+");
    assertThat(outcome.column("lifetimes", "lot")).containsExactly("a", "a", "b");
  }

  @Test
  void marksAreSurvivors() {
    assertThat(
            lives(
                new Built(InputLayout.MARKED)
                    .run("TIME", "6", "7+", "9*", ">12", "> 1.5", "8 +", ">=3", "\u22654")))
        .isEqualTo("6 7+ 9+ 12+ 1.5+ 8+ 3+ 4+");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<5", "+7", "7s", "7++", "-3+", "+", "5-7"})
  void otherMarksAreNotGuessed(String cell) {
    new Built(InputLayout.MARKED).assertRefuses(List.of("TIME", "1", cell), "row 2", cell);
  }

  @Test
  void entriesAndCountsAreTakenOver() {
    Built built = new Built(InputLayout.MARKED);
    Outcome outcome = built.run("TIME|ENTRY|COUNT", "6|2|3", "7+||1");

    assertThat(lives(outcome)).isEqualTo("3x(2,6] 7+");
    assertThat(outcome.notes()).contains("entry is missing in 1 row");
    built.assertRefuses(List.of("TIME|ENTRY|COUNT", "6|7|1"), "entry 7 lies after");
    built.assertRefuses(List.of("TIME|ENTRY|COUNT", "6|0|1.5"), "\"COUNT\", row 1", "whole");
  }

  @Test
  void columnsMustFitTheLayout() {
    new Built(InputLayout.TWO_LISTS)
        .column(Role.COUNT, "n")
        .assertRefuses(List.of(TWO), "--count", "two-ages");
    new Built(InputLayout.MARKED).assertRefuses(List.of("x"), "Choose the time column");
    new Built(InputLayout.MARKED).column(Role.COUNT, "time").assertRefuses(List.of("TIME"), "both");
  }

  @Test
  void aMarkMayBeAWord() {
    assertThat(
            Built.lives(
                new Built(InputLayout.MARKED)
                    .run("TIME", "3", "*4", "5 (censored)", "6 Susp.", "7(c)")))
        .isEqualTo("3 4+ 5+ 6+ 7+");
  }

  @Test
  void twoListsSayThatTheyTakeNoCounts() {
    assertThat(
            new Built(InputLayout.TWO_LISTS)
                .run("FAILURE_AGE|SURVIVOR_AGE|qty", "3|5|2")
                .warnings())
        .contains("\"qty\" only passes through");
  }
}
