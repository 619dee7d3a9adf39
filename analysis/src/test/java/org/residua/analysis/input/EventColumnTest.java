package org.residua.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventColumnTest {
  private static final String MODES = "t,e / 1,seal / 2,running / 3,Bearing";

  private static InputRules.Builder rules() {
    return InputRules.time("t").event("e");
  }

  @Test
  void takesSeveralFailureValuesOrTheCensoredOnes() {
    Reading failures = Reading.of(rules().failureValues(List.of("seal", "bearing")), MODES);
    Reading censored = Reading.of(rules().censoredValues(List.of("Running")), MODES);
    assertThat(failures.rows()).isEqualTo(censored.rows()).isEqualTo("1 2+ 3");
    assertThat(failures.warnings() + censored.warnings()).isEmpty();
    assertThat(censored.notes()).contains("count as failures: \"Bearing\", \"seal\"");
    assertThatThrownBy(rules().failureValue("a").censoredValues(List.of("b"))::build)
        .hasMessageContaining("either");
  }

  @Test
  void warnsOfANamedValueThatNeverOccurs() {
    assertThat(Reading.of(rules().failureValues(List.of("seal", "baering")), MODES).warnings())
        .contains("\"baering\" never occurs")
        .doesNotContain("every unit");
    assertThat(Reading.of(rules().censoredValues(List.of("ok")), MODES).warnings())
        .contains("\"ok\" never occurs", "every unit counts as failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"suspended", "unknown", "?", "0"})
  void warnsOfAFailureThatMayBeNone(String value) {
    assertThat(
            Reading.of(rules().censoredValues(List.of("running")), MODES + " / 4," + value)
                .warnings())
        .contains('"' + value + '"');
  }

  @Test
  void warnsOfValuesNamedTheWrongWayRound() {
    String table = "t,e / 1,Dead / 2,Alive";
    assertThat(Reading.of(rules().failureValue("alive"), table).warnings())
        .contains("still working");
    assertThat(Reading.of(rules().censoredValues(List.of("dead")), table).warnings())
        .contains("still working");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"CNSR", "alive", "running", "isActive", "in_service", "zensiert", "os_cens"})
  void aFlagOfTheCensoredKeepsItsReadingAndWarnsUntilAValueIsNamed(String name) {
    String table = "t," + name + " / 1,1 / 2,0";
    Reading usual = Reading.of(InputRules.time("t").event(name), table);
    assertThat(usual.rows()).isEqualTo("1 2+");
    assertThat(usual.warnings()).contains("its name suggests");
    assertThat(Reading.of(InputRules.time("t").event(name).failureValue("0"), table).warnings())
        .isEmpty();
  }

  @Test
  void anyPositiveCnsrIsCensored() {
    String table = "t,CNSR / 1,0 / 2,1 / 3,2";
    InputRules.Builder rules = InputRules.time("t").event("CNSR");
    assertThatThrownBy(() -> Reading.of(rules, table)).hasMessageContaining("seems to be \"0\"");
    assertThat(Reading.of(rules.recogniseEvents(true), table).rows()).isEqualTo("1 2+ 3+");
    assertThat(Reading.of(rules.failureValue("0"), table).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"state,failed,in service", "x,F,S", "alive,no,yes", "Ausfall,ja,nein"})
  void recognisesWordsAndSaysHow(String name, String failed, String censored) {
    Reading reading =
        Reading.of(
            InputRules.time("t").event(name).recogniseEvents(true),
            "t," + name + " / 1," + failed + " / 2," + censored);
    assertThat(reading.rows()).isEqualTo("1 2+");
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.notes()).contains("read as failed: \"" + failed + "\"");
  }

  @ParameterizedTest
  @CsvSource({"1,2", "F,T", "failed,removed"})
  void recognisingStopsAtWhatItCannotKnow(String first, String second) {
    assertThatThrownBy(
            () -> Reading.of(rules().recogniseEvents(true), "t,e / 1," + first + " / 2," + second))
        .hasMessageContaining("row 2: \"" + second + "\" is no known word");
  }

  @Test
  void anEmptyCellCanMeanCensored() {
    Reading reading =
        Reading.of(rules().failureValue("x").emptyEventIsCensored(true), "t,e / 1,x / 2, / 3,");
    assertThat(reading.rows()).isEqualTo("1 2+ 3+");
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.notes()).contains("2 empty cells");
  }
}
