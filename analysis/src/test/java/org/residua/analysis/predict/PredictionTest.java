package org.residua.analysis.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.residua.analysis.Analysis;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.blend.BlendOptions;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.survival.SurvivalOptions;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;

class PredictionTest {
  /** Survival is 4/5 from 1, 8/15 from 3 and 4/15 from 5; the data end at 8. */
  private static final String SAMPLE = "1 2+ 3 5 8+";

  private static List<String> curveLines(Analysis estimator, InputTable data) {
    return StoredTable.lines(Outcome.of(estimator, data), "curve");
  }

  private static List<String> curve(SurvivalOptions options, String sample) {
    return curveLines(options.analysis(Outcome.ALL_ROLES), TextTable.of(Samples.parse(sample)));
  }

  private static List<String> curve(String sample) {
    return curve(new SurvivalOptions(), sample);
  }

  private static List<String> twoCurves() {
    return curveLines(
        new SurvivalOptions().analysis(InputRules.time("t").group("g").build()),
        TextTable.of("t,g", "1,1.0", "3,1.0", "2,2.0", "2,2.0", "2,2.0", "6,2.0"));
  }

  private static Outcome run(PredictOptions options, List<String> curve, String... units) {
    return StoredTable.predict(options, curve, units);
  }

  private static Outcome run(List<String> curve, String... units) {
    return run(new PredictOptions("age", 2), curve, units);
  }

  /** By hand. A failure at the unit's own age is past; one at the end of the horizon counts. */
  @Test
  void predictsEachUnit() {
    Outcome outcome = run(curve(SAMPLE), "age", "0", "1", "3", "6", "7", "", "8");
    double none = Double.NaN;
    assertThat(outcome.numbers("units", "Failure probability"))
        .containsExactly(new double[] {0.2, 1.0 / 3, 0.5, 0, none, none, none}, within(1e-12));
    assertThat(outcome.numbers("units", "Mean remaining life"))
        .containsExactly(new double[] {67.0 / 15, 13.0 / 3, 3.5, 2, 1, none, none}, within(1e-12));
    assertThat(outcome.numbers("units", "Median remaining life"))
        .containsExactly(new double[] {5, 4, 2, none, none, none, none}, within(1e-12));
    assertThat(outcome.number("summary", "Expected failures")).isCloseTo(31.0 / 30, within(1e-12));
    assertThat(outcome.number("summary", "Units without prediction")).isEqualTo(3);
    assertThat(outcome.rows("total")).isEqualTo(outcome.rows("summary"));
    assertThat(outcome.warnings())
        .contains("For 2 units the horizon reaches past the end of the data at age 8")
        .contains("Skipped 1 row", "Distribution Fitter");
    assertThat(outcome.notes())
        .contains("counts no life beyond", "For 3 units the curve ends before half");
  }

  /**
   * R survival 3.5-3: the sum of 1 − S(age + 5)/S(age), and its delta-method error, from survfit.
   */
  @Test
  void transformersFromRawRowsToFailuresInFiveYears() {
    Path file = ReferenceData.external("transformers.csv");
    List<String> curve =
        curveLines(
            new SurvivalOptions()
                .analysis(InputRules.time("time").event("event").entry("entry").build()),
            TextTable.of(file));
    String[] inService =
        ReferenceData.read(file)
            .lines()
            .filter(line -> !line.split(",", -1)[2].equals("1"))
            .toArray(String[]::new);
    Outcome outcome = run(new PredictOptions("time", 5), curve, inService);
    assertThat(outcome.number("summary", "Expected failures")).isCloseTo(22.04003232, within(5e-8));
    assertThat(outcome.number("summary", "Std error")).isCloseTo(10.21814621, within(5e-8));
    assertThat(outcome.number("summary", "Units")).isEqualTo(655);
    assertThat(outcome.number("summary", "Units without prediction")).isEqualTo(2);
    assertThat(outcome.number("summary", "Upper"))
        .isGreaterThan(outcome.number("summary", "Expected upper"));
  }

  /** By hand: the blend is 0.4 · ½ + 0.6 exp(−½) from 1, and its table ends above 0 at 3. */
  @Test
  void takesTheBlendedCurve() {
    List<String> blend =
        curveLines(
            new BlendOptions().analysis(Outcome.ALL_ROLES),
            TextTable.of(Samples.parse("0.5+ 1 3")));
    Outcome outcome = run(blend, "age", "0", "2");
    assertThat(outcome.numbers("units", "Failure probability"))
        .containsExactly(new double[] {0.8 - 0.6 * Math.exp(-0.5), Double.NaN}, within(1e-12));
    assertThat(outcome.number("summary", "Upper")).isEqualTo(1);
    assertThat(outcome.warnings()).doesNotContain("lacks");
  }

  @Test
  void aCurveThatReachesZeroCoversAnyHorizon() {
    Outcome outcome = run(new PredictOptions("age", 100), curve("1 3"), "age", "2", "3");
    assertThat(outcome.column("units", "Failure probability")).containsExactly(1.0, null);
    assertThat(outcome.column("units", "Mean is restricted")).containsExactly(false, null);
  }

  @Test
  void countsActAsRepeatedRows() {
    Outcome counted =
        run(new PredictOptions("age", 2).count("n"), curve(SAMPLE), "age,n", "3,2", "1,0", "0,1");
    assertThat(counted.rows("summary"))
        .isEqualTo(run(curve(SAMPLE), "age", "3", "0", "3").rows("summary"));
    assertThat(counted.numbers("units", "Expected failures"))
        .containsExactly(new double[] {1, 0, 0.2}, within(1e-12));
  }

  @Test
  void matchesGroupsAndNamesUnknownOnes() {
    Outcome outcome =
        run(new PredictOptions("age", 2).group("g"), twoCurves(), "age,g", "0,2", "0,7", "0,1");
    assertThat(outcome.column("units", "Failure probability")).containsExactly(0.75, null, 0.5);
    assertThat(outcome.column("summary", "Expected failures")).containsExactly(0.5, 0.75, null);
    assertThat(outcome.number("total", "Std error"))
        .isCloseTo(Math.sqrt(0.25 / 2 + 0.1875 / 4), within(1e-12));
    assertThat(outcome.warnings()).contains("Group \"7\": The curve table has no such group");
    assertThatThrownBy(() -> run(twoCurves(), "age", "0"))
        .hasMessageContaining("Set the group column");
  }

  /** By hand: each unit's error is √(0.2 · 0.8/5), and it is the same error for both. */
  @Test
  void groupsOnOneCurveShareItsError() {
    Outcome outcome =
        run(new PredictOptions("age", 2).group("g"), curve(SAMPLE), "age,g", "0,a", "0,b");
    assertThat(outcome.number("total", "Std error")).isCloseTo(2 * Math.sqrt(0.032), within(1e-12));
  }

  @Test
  void aLaterStartLeavesYoungerUnitsOut() {
    Outcome outcome = run(curve("(5,6] (5,9]"), "age", "4", "5");
    assertThat(outcome.column("units", "Failure probability")).containsExactly(null, 0.5);
    assertThat(outcome.warnings()).contains("holds only from age 5");
  }

  @Test
  void aBreakInObservationIsNamed() {
    assertThat(run(curve("1 2+ (5,6] (5,9]"), "age", "3").warnings())
        .contains("left at risk after 2");
  }

  @Test
  void unsortedRowsAreSorted() {
    List<String> reversed = curve(SAMPLE);
    Collections.reverse(reversed.subList(1, reversed.size()));
    Outcome outcome = run(reversed, "age", "1");
    assertThat(outcome.rows("summary")).isEqualTo(run(curve(SAMPLE), "age", "1").rows("summary"));
    assertThat(outcome.notes()).contains("have been sorted");
  }

  @Test
  void tablesThatCannotCarryTheAnswerAreRefused() {
    List<String> filtered = curve(SAMPLE);
    filtered.remove(1);
    List<String> edited = curve(SAMPLE);
    edited.set(1, edited.get(1).replace(",0.8,", ",0.9,"));
    List<String> doubled = curve(SAMPLE);
    doubled.add(doubled.get(1));
    Map.of(
            curve(new SurvivalOptions().chosenTimes(2.5, 6), SAMPLE),
            "only at chosen times",
            curve(new SurvivalOptions().chosenTimes(1, 20), SAMPLE),
            "no value here",
            filtered,
            "does not follow",
            edited,
            "does not follow",
            doubled,
            "two rows for time 1",
            List.of("Time,Survival", "1,0.5", "2,0.6"),
            "rises from 0.5 to 0.6",
            List.of("Time,Survival", "1,80"),
            "no probability",
            List.of("age", "1"),
            "The curve comes first")
        .forEach(
            (curve, cause) ->
                assertThatThrownBy(() -> run(curve, "age", "1"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void aBareCurveGivesPredictionsWithoutIntervals() {
    Outcome outcome = run(List.of("Time,Survival", "1,0.75", "4,0"), "age", "0");
    assertThat(outcome.number("summary", "Expected failures")).isEqualTo(0.25);
    assertThat(outcome.number("summary", "Upper")).isNaN();
    assertThat(outcome.warnings()).contains("taken unchecked", "taken to hold from age 0");
  }

  @Test
  void emptyAndBadUnits() {
    assertThat(run(curve(SAMPLE), "age").warnings()).contains("no usable rows");
    assertThat(run(curve(""), "age", "1").warnings()).contains("curve table has no rows");
    assertThat(run(curve("0"), "age", "0").number("summary", "Expected failures")).isNaN();
    assertThatThrownBy(() -> run(curve(SAMPLE), "age", "-1"))
        .hasMessageContaining("row 1: -1 is negative");
    assertThatThrownBy(
            () -> run(new PredictOptions("age", 2).failOnMissing(true), curve(SAMPLE), "age", ""))
        .hasMessageContaining("the value is missing");
    assertThatThrownBy(() -> new PredictOptions("age", 0)).hasMessageContaining("horizon");
  }

  /** By hand: 9995/10000 at the chosen time, against 9990/9995 from its counts, 2.5e-7 apart. */
  @Test
  void refusesChosenTimesWhereFewOfManyFail() {
    List<String> chosen = curve(new SurvivalOptions().chosenTimes(6), "1 2 3 4 5 9+x9995");
    assertThatThrownBy(() -> run(chosen, "age", "1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("only at chosen times");
  }

  /** By hand: 10 of 50 fail at 1, so the one unit left at 9 carries 0.8. */
  @Test
  void warnsWhereOneLastFailureEndsTheCurve() {
    assertThat(run(curve("1x10 8+x39 9"), "age", "0").warnings())
        .contains("at 9 takes survival from 0.8 to 0");
  }
}
