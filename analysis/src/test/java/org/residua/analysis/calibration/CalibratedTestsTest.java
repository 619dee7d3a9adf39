package org.residua.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Analysis;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.ageing.AgeingOptions;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.nbu.NbuOptions;
import org.residua.core.Lifetimes;
import org.residua.core.Samples;
import org.residua.core.calibration.Rounding;
import org.residua.core.random.Draws;

/** What holds for both analyses with a simulated null. */
class CalibratedTestsTest {
  private static CalibrationOptions quick() {
    return new CalibrationOptions().resamples(19);
  }

  private static List<Outcome> both(CalibrationOptions options, Lifetimes sample) {
    return List.of(
            new NbuOptions().calibration(options).analysis(Outcome.ALL_ROLES),
            new AgeingOptions().calibration(options).analysis(Outcome.ALL_ROLES))
        .stream()
        .map(analysis -> Outcome.of(analysis, TextTable.of(sample)))
        .toList();
  }

  private static String testTable(Outcome outcome) {
    return outcome.report().tables().get(0).spec().name();
  }

  @ParameterizedTest
  @CsvSource({
    "3, Only one unit failed",
    "3+, No unit failed",
    "1+ 2+ 3+, No unit failed",
    "5 5 5 5, All units have the same time",
    "0 0, All units have the same time"
  })
  void aSampleThatCannotBeTestedNamesTheCause(String sample, String cause) {
    for (Outcome outcome : both(quick(), Samples.parse(sample))) {
      assertThat(outcome.column(testTable(outcome), "P-value")).containsOnlyNulls();
      assertThat(outcome.column(testTable(outcome), "Conclusion").get(0).toString())
          .startsWith("No verdict. " + cause)
          .doesNotContain("--");
      assertThat(outcome.warnings()).contains(cause);
    }
  }

  @Test
  void noRowsGiveNoRows() {
    for (Outcome outcome : both(quick(), Samples.parse(""))) {
      assertThat(outcome.rows(testTable(outcome))).isEmpty();
      assertThat(outcome.report().plot().get().isEmpty()).isTrue();
    }
  }

  @Test
  void twoFailuresGiveAResultWithANote() {
    for (Outcome outcome : both(quick(), Samples.parse("1 2"))) {
      assertThat(outcome.column(testTable(outcome), "P-value")).doesNotContainNull();
      assertThat(outcome.notes()).contains("only 2 failures");
    }
  }

  @Test
  void equalTimesThatAreKnownToBeFineAreWearOut() {
    for (Outcome outcome : both(quick().resolution(0.01), Samples.parse("5x30"))) {
      assertThat(outcome.numbers(testTable(outcome), "P-value")[0]).isEqualTo(0.05);
    }
  }

  /** The expected counts of a billion Weibull lifetimes. */
  @ParameterizedTest
  @CsvSource({"1.005, true", "1.2, false"})
  void aSlightDepartureInAHugeSampleGetsNoAdvice(double shape, boolean slight) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int step = 1; step < 150; step++) {
      double share =
          Math.exp(-Math.pow((step - 1) / 10.0, shape)) - Math.exp(-Math.pow(step / 10.0, shape));
      sample.add(0, step, true, Math.round(1e9 * share));
    }
    for (Outcome outcome : both(quick().rounding(Rounding.UP), sample.build())) {
      String conclusion = outcome.column(testTable(outcome), "Conclusion").get(0).toString();
      assertThat(conclusion).startsWith("Evidence");
      assertThat(conclusion.contains("is slight")).isEqualTo(slight);
    }
  }

  @Test
  void heapsAreFlaggedUntilTheResolutionIsSet() {
    Lifetimes midpoints = Samples.parse("0.5x40 1.5x25 2.5x15 3.5x9 4.5x6 6.5x3");
    assertThat(both(quick(), midpoints).get(0).warnings()).contains("Heaped", "(--resolution)");
    assertThat(both(quick().resolution(1.0).rounding(Rounding.DOWN), midpoints).get(0).warnings())
        .doesNotContain("Heaped");
  }

  /** Times of 0, gaps in the risk set, huge counts and extreme units, under every rounding. */
  @Test
  void oddSamplesGiveAPValueOrACause() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 600; trial++) {
      double unit = new double[] {1, 0.37, 1e-290, 1e290}[random.nextInt(4)];
      long most = new long[] {1, 5, 2000, 1L << 48}[random.nextInt(4)];
      Lifetimes.Builder sample = Lifetimes.builder();
      for (int row = random.nextInt(6); row >= 0; row--) {
        double time = random.nextInt(random.nextInt(8) == 0 ? 3000 : 5);
        double entry =
            time > 0 && random.nextInt(3) == 0 ? random.nextInt(2 * (int) time) / 2.0 : 0;
        long count = random.nextBoolean() ? 1 : 1 + random.nextLong(most);
        sample.add(unit * entry, unit * time, random.nextInt(3) > 0, count);
      }
      CalibrationOptions options = quick().rounding(Rounding.values()[trial % 3]);
      options.resolution(trial % 5 < 3 ? null : Double.valueOf(trial % 5 == 3 ? 0 : 1.7 * unit));
      for (Outcome outcome : both(options, sample.build())) {
        double pValue = outcome.numbers(testTable(outcome), "P-value")[0];
        assertThat((pValue > 0 && pValue <= 1) || outcome.warnings().contains("p-value is missing"))
            .as("trial %d", trial)
            .isTrue();
        assertThat(outcome.report().plot().get().title()).isNotEmpty();
      }
    }
  }

  @Test
  void tooFewResamplesForTheLevelAreRefused() {
    assertThatThrownBy(() -> quick().calibrator(2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("(--resamples) to 39 or more");
    assertThatThrownBy(() -> quick().significanceLevel(1e-8).calibrator(1))
        .hasMessageContaining("cannot reach");
    assertThatThrownBy(() -> quick().resolution(-1.0)).hasMessageContaining("(--resolution)");
  }

  @Test
  void aVerdictThatTheSeedCouldChangeIsFlagged() {
    Calibrator calibrator = new CalibrationOptions().calibrator(1);
    Warnings warnings = new Warnings();
    calibrator.checkMargin("test", 0.03, warnings);
    assertThat(warnings.notes()).isEmpty();
    calibrator.checkMargin("test", 0.0505, warnings);
    assertThat(warnings.notes()).singleElement().asString().contains("p = 0.0505", "another seed");
  }

  /**
   * The expected counts of 8,000 Weibull lifetimes of scale 5, in completed periods, with entry 0.
   */
  private static Lifetimes completedPeriods(double shape, double enteredLate) {
    DoubleUnaryOperator survival = age -> Math.exp(-Math.pow(age / 5, shape));
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int period = 0; period < 40; period++) {
      double share = survival.applyAsDouble(period) - survival.applyAsDouble(period + 1);
      // Who enters during the first period runs half of its risk.
      sample.add(
          0, period, true, Math.round(8000 * share * (period == 0 ? 1 - enteredLate / 2 : 1)));
    }
    return sample.build();
  }

  @Test
  void entriesRoundedDownToZeroAreNotTakenForWearOut() {
    CalibrationOptions down = new CalibrationOptions().resamples(199).rounding(Rounding.DOWN);
    for (Outcome outcome : both(down, completedPeriods(1, 0.5))) {
      assertThat(outcome.warnings()).contains("rounded down to 0", "(--start) to 1.");
      assertThat(outcome.column(testTable(outcome), "Conclusion").toString())
          .contains("start time of 1")
          .doesNotContain("Replacing by age can");
    }
    InputRules fromOne =
        InputRules.time("time").event("event").entry("entry").count("count").start(1).build();
    Outcome later =
        Outcome.of(
            new NbuOptions().calibration(down).analysis(fromOne),
            TextTable.of(completedPeriods(1, 0.5)));
    assertThat(later.number("test", "P-value")).isGreaterThan(0.05);
    assertThat(later.warnings()).doesNotContain("rounded down to 0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5})
  void unitsFromNewGetOnlyANoteOnTheirEntries(double shape) {
    for (Outcome outcome :
        both(quick().resamples(99).rounding(Rounding.DOWN), completedPeriods(shape, 0))) {
      assertThat(outcome.warnings()).isEmpty();
      assertThat(outcome.notes()).contains("entry 0");
    }
  }

  /** Groups from early failures to wear-out. The full simulation of each is the reference. */
  @Test
  void manyGroupsStopEarlyWithTheSameVerdicts() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> rows = new ArrayList<>(List.of("g,t"));
    for (int unit = 0; unit < 10 * Calibrator.MANY_GROUPS; unit++) {
      rows.add(unit / 10 + "," + Math.pow(Draws.exponential(random), 1 / (0.7 + unit / 10 * 0.02)));
    }
    Analysis analysis = new NbuOptions().analysis(InputRules.time("t").group("g").build());
    Outcome many = Outcome.of(analysis, TextTable.of(rows.toArray(String[]::new)));
    Outcome fewer =
        Outcome.of(
            analysis, TextTable.of(rows.subList(0, rows.size() - 10).toArray(String[]::new)));
    assertThat(findings(many))
        .startsWith(findings(fewer).toArray(Boolean[]::new))
        .contains(true, false);
    assertThat(fewer.column("test", "Calibration"))
        .allMatch(text -> text.toString().startsWith("1999 "));
    assertThat(
            many.column("test", "Calibration").stream()
                .filter(text -> text.toString().startsWith("199 ")))
        .hasSizeGreaterThan(50);
    assertThat(many.column("test", "Conclusion").toString()).contains("p at most 0.005)");
    assertThat(many.notes()).contains("stops once its verdicts are clear").doesNotContain(" more.");
  }

  private static List<Boolean> findings(Outcome outcome) {
    return Arrays.stream(outcome.numbers("test", "P-value")).mapToObj(p -> p <= 0.05).toList();
  }
}
