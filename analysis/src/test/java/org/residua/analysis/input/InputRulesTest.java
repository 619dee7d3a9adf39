package org.residua.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.analysis.TextTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

class InputRulesTest {
  private final Warnings warnings = new Warnings();

  private List<Sample> samples(InputRules.Builder rules, String... lines) {
    return rules.build().read(TextTable.of(lines), warnings, Progress.NONE);
  }

  private Lifetimes read(InputRules.Builder rules, String... lines) {
    return samples(rules, lines).get(0).lifetimes();
  }

  private String warned() {
    return String.join("\n", warnings.messages());
  }

  private static InputRules.Builder residual() {
    return InputRules.time("t").sample("s").residualValue("R").t0(5.0);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1.0,0.0", "TRUE,false", "' Yes ',no"})
  void usualEventCodingsNeedNoSetting(String failed, String censored) {
    Lifetimes sample = read(InputRules.time("t").event("e"), "t,e", "1," + failed, "2," + censored);
    assertThat(sample.failed(0)).isTrue();
    assertThat(sample.failed(1)).isFalse();
    assertThat(warned()).isEmpty();
  }

  @Test
  void anyOtherCodingNeedsTheFailureValue() {
    String[] lines = {"t,status", "1,2", "2,1", "3,2", "4,1"};
    assertThatThrownBy(() -> read(InputRules.time("t").event("status"), lines))
        .hasMessageContainingAll("Column \"status\", row 1", "\"1\", \"2\"", "--event-value");
    Lifetimes sample = read(InputRules.time("t").event("status").failureValue("2.0"), lines);
    // By hand: 3/4 · 1/2.
    assertThat(SurvivalCurve.of(RiskTable.of(sample)).survivalAt(4)).isEqualTo(0.375);
  }

  @Test
  void warnsOfAFailureValueThatNeverOccurs() {
    read(InputRules.time("t").event("e").failureValue("dead"), "t,e", "1,Failed", "2,OK");
    assertThat(warned()).contains("\"dead\" never occurs", "\"Failed\", \"OK\"");
  }

  @Test
  void warnsOfSeveralValuesReadAsCensored() {
    read(InputRules.time("t").event("e").failureValue("fail"), "t,e", "1, FAIL", "2,ok", "3,fial");
    assertThat(warned()).contains("count as censored: \"fial\", \"ok\"");
  }

  @ParameterizedTest
  @CsvSource({"Censored,true", "is_cens,true", "suspended,true", "uncensored,false", "fail,false"})
  void warnsOfAColumnNamedForCensoring(String name, boolean expected) {
    read(InputRules.time("t").event(name), "t," + name, "1,1");
    assertThat(warned().contains("its name suggests")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2,0,1|Column \"t\", row 2: -2 is negative",
        "Infinity,0,1|Column \"t\", row 2: Infinity is infinite",
        "soon,0,1|Column \"t\", row 2: \"soon\" is not a number",
        "2,3,1|Column \"in\", row 2: the entry 3 lies after the time 2",
        "2,-1,1|Column \"in\", row 2: -1 is negative",
        "2,0,1.5|Column \"n\", row 2: 1.5 is not a whole number",
        "2,0,-1|Column \"n\", row 2: -1 is negative",
        "2,0,many|Column \"n\", row 2: \"many\" is not a number",
        "2,0,1e17|Column \"n\", row 2: 1e17 is too large",
        "2,0,9007199254740991|Column \"n\", row 2: with 9007199254740991, the counts add up"
      })
  void anErrorNamesRowColumnAndValue(String row, String message) {
    assertThatThrownBy(
            () -> read(InputRules.time("t").entry("in").count("n"), "t,in,n", "1,0,2", row))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void rowsWithMissingValuesAreCountedOrRefused() {
    String[] lines = {"t,e,in,other", "1,1,,", ",1,0,x", "3,,0,x"};
    InputRules.Builder rules = InputRules.time("t").event("e").entry("in");
    Lifetimes sample = read(rules, lines);
    assertThat(sample.rows()).isEqualTo(1);
    assertThat(sample.entry(0)).isZero();
    assertThat(warned()).contains("Skipped 2 rows with a missing value", "Column \"t\", row 2");
    assertThatThrownBy(() -> read(rules.failOnMissing(true), lines))
        .hasMessageStartingWith("Column \"t\", row 2: the value is missing");
  }

  @Test
  void aUnitNeverAtRiskIsSkippedButOneFailingAtZeroIsNot() {
    assertThat(read(InputRules.time("t").entry("in"), "t,in", "0,0", "2,2").rows()).isEqualTo(1);
    assertThat(warned()).contains("Skipped 1 row whose entry equals the time");
  }

  @Test
  void aResidualAgeBeforeT0PointsToTheSetting() {
    assertThatThrownBy(() -> read(residual(), "t,s", "4,c", "10,c", "3,r"))
        .hasMessageContainingAll("Column \"t\", row 3: 3 lies before t0 = 5", "--from-t0");
  }

  @Test
  void warnsOfAResidualValueThatNeverOccurs() {
    assertThat(read(residual(), "t,s", "4,lab").hasDelayedEntry()).isFalse();
    assertThat(warned()).contains("\"R\" never occurs", "\"lab\"");
  }

  @Test
  void groupsComeInOrderAndOnlyIfTheyHaveUnits() {
    List<Sample> samples =
        samples(
            InputRules.time("t").group("g").count("n"),
            "t,g,n",
            "1,b,1",
            "1,10,1",
            "1,A,1",
            "1,9,1",
            "2, b ,1",
            "1,none,0");
    assertThat(samples)
        .extracting(each -> each.group().label())
        .containsExactly("9", "10", "A", "b");
    assertThat(samples.get(3).lifetimes().rows()).isEqualTo(2);
  }

  @Test
  void columnsAreFoundInAnyCaseUnlessThatIsAmbiguous() {
    assertThat(read(InputRules.time("hours"), " Hours ", "7").time(0)).isEqualTo(7);
    assertThat(read(InputRules.time("t"), "T,t", "1,2").time(0)).isEqualTo(2);
    assertThatThrownBy(() -> read(InputRules.time("ab"), "Ab,aB", "1,2"))
        .hasMessageContaining("any of 2 columns");
    assertThatThrownBy(() -> read(InputRules.time("age"), "a,b", "1,2"))
        .hasMessageContainingAll("\"age\" is not in the table", "\"a\", \"b\"");
  }

  @Test
  void anEmptyTableGivesNoSamplesAndAWarning() {
    assertThat(samples(InputRules.time("t"), "t")).isEmpty();
    assertThat(warned()).contains("no usable rows");
  }

  @Test
  void contradictorySettingsAreRefusedBeforeAnyData() {
    assertThatThrownBy(InputRules.time("t").t0(5.0)::build).hasMessageContaining("--sample");
    assertThatThrownBy(residual().entry("in")::build).hasMessageContaining("either an entry");
    assertThatThrownBy(residual().t0(-1.0)::build).hasMessageContaining("above 0, not -1");
    assertThatThrownBy(InputRules.time("t").failureValue("x")::build)
        .hasMessageContaining("needs an event column");
    assertThatThrownBy(InputRules.time("t").count("t")::build)
        .hasMessageContaining("a column of their own");
  }
}
