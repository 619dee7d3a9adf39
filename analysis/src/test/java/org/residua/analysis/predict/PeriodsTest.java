package org.residua.analysis.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.period.RecordedAges;
import org.residua.analysis.survival.SurvivalOptions;
import org.residua.core.Samples;
import org.residua.core.calibration.Rounding;

/** Ages recorded by period, and late entries between rows. Expected values are by hand. */
class PeriodsTest {
  /** Of 10,000 units 5% fail a year. */
  private static final String YEARLY = "1x500 2x475 3x451 4x429 4+x8145";

  private static List<String> curve(String sample) {
    return StoredTable.lines(
        Outcome.of(
            new SurvivalOptions().analysis(Outcome.ALL_ROLES), TextTable.of(Samples.parse(sample))),
        "curve");
  }

  private static Outcome run(String sample, double horizon, String... units) {
    return StoredTable.predict(new PredictOptions("age", horizon).count("n"), curve(sample), units);
  }

  private static void assertHolds(Outcome outcome, double truth) {
    assertThat(truth).isBetween(outcome.number("total", "Lower"), outcome.number("total", "Upper"));
  }

  /** 10,000 (1 − 0.95^horizon). */
  @ParameterizedTest
  @CsvSource({"0.5, 253.2", "1.5, 740.5", "0.1, 51.16", "1, 500"})
  void aHorizonInsideAStepGetsItsShare(double horizon, double truth) {
    Outcome outcome = run(YEARLY, horizon, "age,n", "1,5000", "2,5000");
    assertThat(outcome.number("total", "Expected failures"))
        .isCloseTo(truth, withinPercentage(0.1));
    assertHolds(outcome, truth);
    assertThat(outcome.number("total", "Upper") - outcome.number("total", "Lower"))
        .isLessThan(7 * Math.sqrt(truth));
    assertThat(outcome.notes()).contains("periods of 1, taken as rounded up");
    assertThat(outcome.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 365.25, 1e9})
  void theUnitOfTimeDoesNotMatter(double unit) {
    String sample = "%sx500 %sx475 %sx451 %3$s+x8574".formatted(unit, 2 * unit, 3 * unit);
    Outcome outcome = run(sample, 0.5 * unit, "age,n", 0.8 * unit + ",10000");
    assertThat(outcome.number("total", "Expected failures")).isCloseTo(253.2, within(0.1));
  }

  @Test
  void failuresAtAgeZeroShowTheDirection() {
    Outcome down = run("0x500 1x475 2x451 3x429 4+x8145", 0.5, "age,n", "0,10000");
    assertThat(down.number("total", "Expected failures")).isCloseTo(253.2, within(0.1));
    assertThat(down.notes()).contains("rounded down", "set the rounding");
    Outcome nearest = run("0x253 1x487 2x463 3+x8797", 0.5, "age,n", "0,10000");
    assertThat(nearest.number("total", "Expected failures")).isCloseTo(253, within(1e-9));
    assertThat(nearest.notes()).contains("rounded to the nearest");
  }

  /** Of the 990 that reach 3, 90 fail before 4 if ages are rounded down; 10 of 1,000 if up. */
  @Test
  void theLimitsAllowForEachDirectionUntilItIsSet() {
    String wearOut = "2x10 3x90 4x300 5+x600";
    Outcome open = run(wearOut, 1, "age,n", "2,1000");
    assertThat(open.number("total", "Expected failures")).isCloseTo(90_000 / 990.0, within(1e-9));
    assertHolds(open, 10);
    PredictOptions down =
        new PredictOptions("age", 1).count("n").recorded(new RecordedAges(Rounding.DOWN, null));
    Outcome set = StoredTable.predict(down, curve(wearOut), "age,n", "2,1000");
    assertThat(set.number("total", "Expected failures")).isCloseTo(10, within(1e-9));
    assertThat(set.number("total", "Upper")).isLessThan(30);
  }

  /** In the second period 50 fail, and 400 of the 900 were watched for half of it. */
  @Test
  void survivorsRoundedDownCountForHalfTheirPeriod() {
    Outcome outcome = run("0x100 1x50 1+x400 2+x450", 1, "age,n", "1,700");
    assertThat(outcome.number("total", "Expected failures")).isCloseTo(50, within(1e-9));
  }

  /** Half of February's 28 days, in which 10% fail. */
  @Test
  void unevenPeriodsRunFromOneFailureTimeToTheNext() {
    Outcome outcome = run("31x100 59x90 90x81 90+x729", 14, "age,n", "31,1");
    assertThat(outcome.number("units", "Failure probability"))
        .isCloseTo(1 - Math.sqrt(0.9), within(1e-12));
    assertThat(outcome.notes()).contains("uneven periods");
  }

  /** Half fail in each period, so the rate is log 2, and the data end 2.5 later. */
  @Test
  void remainingLifeIsSpreadToo() {
    Outcome outcome = run("1x400 2x200 3x100 3+x100", 1, "age,n", "0.5,1");
    assertThat(outcome.number("units", "Median remaining life")).isCloseTo(1, within(1e-9));
    assertThat(outcome.number("units", "Mean remaining life"))
        .isCloseTo((1 - Math.pow(0.5, 2.5)) / Math.log(2), within(1e-7));
  }

  @Test
  void oneTiedPairShowsNoGrid() {
    assertThat(run("0.2151x2", 0.1, "age,n", "0,1").notes()).doesNotContain("periods");
  }

  @Test
  void aResolutionOfZeroKeepsTheSteps() {
    PredictOptions exact = new PredictOptions("age", 0.5).recorded(new RecordedAges(null, 0.0));
    Outcome outcome = StoredTable.predict(exact, curve(YEARLY), "age", "1", "1.5");
    assertThat(outcome.numbers("units", "Failure probability"))
        .containsExactly(new double[] {0, 0.05}, within(1e-12));
  }

  @Test
  void aTableOfTheFirstReleaseIsSpreadAsWell() {
    List<String> stored =
        List.of(
            "Time,At risk,Events,Censored,Survival,Start", "1,100,10,0,0.9,0", "2,90,9,81,0.81,0");
    assertThat(
            StoredTable.predict(new PredictOptions("age", 0.5), stored, "age", "1")
                .number("units", "Failure probability"))
        .isCloseTo(1 - Math.sqrt(0.9), within(1e-12));
  }

  /** Only 5 units were watched at these ages. R: binom.test(0, 5) has the upper limit 0.5218. */
  @ParameterizedTest
  @ValueSource(strings = {"0.5+ 10.1+x5 (9,10.1+]x995", "10.1+x5 (9,10.1+]x995"})
  void lateEntriesVouchForNothingBeforeTheirEntry(String sample) {
    Outcome outcome = run(sample, 2, "age,n", "3,1000");
    assertThat(outcome.number("total", "Expected upper")).isCloseTo(521.8, within(0.1));
    assertThat(outcome.warnings()).contains("fewer than 10 observed units");
  }

  @Test
  void aMissingAgeOrGroupCountsAsWithoutPrediction() {
    Outcome outcome =
        StoredTable.predict(
            new PredictOptions("age", 1).count("n").group("g"),
            curve(YEARLY),
            "age,n,g",
            "1,10,a",
            ",7,a",
            "1,5,");
    assertThat(outcome.number("summary", "Units without prediction")).isEqualTo(7);
    assertThat(outcome.number("total", "Units without prediction")).isEqualTo(12);
    assertThat(outcome.number("total", "Units")).isEqualTo(22);
  }

  @Test
  void warnsOfRowsThatAreNotOneWorkingUnit() {
    String[] units = {"age,state,count", "1,failed,3", "2,in service,4", "2,failed,1"};
    assertThat(StoredTable.predict(new PredictOptions("age", 1), curve(YEARLY), units).warnings())
        .contains("\"state\" seems to mark 2 rows as failed", "\"count\" looks like a number");
    PredictOptions quiet = new PredictOptions("age", 1).ignoreUnused(true);
    assertThat(StoredTable.predict(quiet, curve(YEARLY), units).warnings()).isEmpty();
    assertThat(run(YEARLY, 1, "age,n", "44958,1", "45100,1", "45200,1").warnings())
        .contains("look like dates");
  }
}
