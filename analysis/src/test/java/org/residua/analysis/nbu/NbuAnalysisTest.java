package org.residua.analysis.nbu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.plot.PlotPage;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.calibration.Rounding;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.LargestTime;

class NbuAnalysisTest {
  /** The quantiles of a Weibull law with shape 0.5. */
  private static final String EARLY_FAILURES =
      IntStream.range(0, 50)
          .mapToObj(unit -> Double.toString(Math.pow(Math.log1p(-(unit + 0.5) / 50), 2)))
          .collect(Collectors.joining(" "));

  private static Outcome run(NbuOptions options, String sample) {
    return run(options, Samples.parse(sample));
  }

  private static Outcome run(NbuOptions options, Lifetimes sample) {
    return Outcome.of(options.analysis(Outcome.ALL_ROLES), TextTable.of(sample));
  }

  private static NbuOptions quick() {
    return new NbuOptions().calibration(new CalibrationOptions().resamples(199));
  }

  private static String text(Outcome outcome, String column) {
    return (String) outcome.column("test", column).get(0);
  }

  /** R: the double sum over survfit's steps. */
  @Test
  void switchesWearOut() {
    Outcome outcome = run(quick(), ReferenceData.switches());
    assertThat(outcome.number("test", "Statistic")).isCloseTo(0.003963276, within(5e-10));
    assertThat(outcome.number("test", "Variance")).isCloseTo(0.01028644, within(5e-9));
    assertThat(outcome.number("test", "Z")).isCloseTo(-15.34254, within(5e-6));
    assertThat(text(outcome, "Conclusion")).startsWith("Evidence of wear-out up to age 3.793");
    assertThat(outcome.notes()).contains("57.5% of the units are censored");
    assertThat(outcome.report().plot().get().isEmpty()).isFalse();
    assertThat(
            run(quick().largestTime(LargestTime.CENSORED), ReferenceData.switches())
                .number("test", "Statistic"))
        .isCloseTo(0.07951384, within(5e-9));
  }

  /** No simulated sample is as extreme as the switches, and 1 / (199 + 1) is 0.005. */
  @Test
  void thePlotGivesThePValue() {
    assertThat(PlotPage.html(run(quick(), ReferenceData.switches()).report().plot().get()))
        .contains("Observed J ratio, p at most 0.005");
  }

  /** R as above; pnorm(1.095154) is 0.863275. */
  @ParameterizedTest
  @CsvSource({"NBU, 0.863275", "NWU, 0.136725", "TWO_SIDED, 0.273450"})
  void airConditioning(Alternative alternative, double normalPValue) {
    Outcome outcome =
        Outcome.of(
            quick().alternative(alternative).analysis(InputRules.time("hours").build()),
            TextTable.of(ReferenceData.external("air-conditioning.csv")));
    assertThat(outcome.number("test", "Statistic")).isCloseTo(0.2581356, within(5e-8));
    assertThat(outcome.number("test", "Z")).isCloseTo(1.095154, within(5e-7));
    assertThat(outcome.number("test", "Normal p-value")).isCloseTo(normalPValue, within(2e-6));
  }

  /** R as above, on survfit(Surv(entry, time, event) ~ 1). */
  @Test
  void transformersHaveNoZ() {
    Outcome outcome =
        Outcome.of(
            quick().analysis(InputRules.time("time").event("event").entry("entry").build()),
            TextTable.of(ReferenceData.external("transformers.csv")));
    assertThat(outcome.number("test", "Statistic")).isCloseTo(0.01655843795, within(5e-12));
    assertThat(outcome.number("test", "Z")).isNaN();
    assertThat(outcome.number("test", "P-value")).isBetween(0.0, 1.0);
    assertThat(outcome.notes()).contains("delayed entry");
  }

  /**
   * R: 40,000 samples with a lifetime and a censoring time drawn for each unit, and Z by (1.2) and
   * (2.4), gave 0.2577. The difference has a standard error of 0.005.
   */
  @Test
  void thePValueIsThatOfThePlainSimulation() {
    Outcome outcome =
        run(
            new NbuOptions().calibration(new CalibrationOptions().resamples(9999)),
            "3.0141421 4.0173205 6.02+ 7.0223607 9.0244949 11.0264575 12.0282843+ 14.03 15.0316228"
                + " 19.0331662 22.034641+ 25.0360555 31.0374166 38.0387298 52.04");
    assertThat(outcome.number("test", "Z")).isCloseTo(-1.773094452, within(5e-10));
    assertThat(outcome.number("test", "P-value")).isCloseTo(0.2577, within(0.015));
    assertThat(outcome.number("test", "Normal p-value")).isLessThan(0.05);
    assertThat(text(outcome, "Conclusion")).startsWith("No evidence").contains("nor does it prove");
  }

  @ParameterizedTest
  @CsvSource({
    "NWU, Evidence of early failures, burn-in",
    "TWO_SIDED, Evidence of early failures, burn-in",
    "NBU, No evidence of wear-out, the other way"
  })
  void earlyFailuresAreNamedWhateverIsLookedFor(
      Alternative alternative, String start, String part) {
    assertThat(text(run(quick().alternative(alternative), EARLY_FAILURES), "Conclusion"))
        .startsWith(start)
        .contains(part);
  }

  @Test
  void aStartTimeTestsTheLifeThatRemains() {
    InputRules fromTen = InputRules.time("time").start(10).build();
    Outcome outcome =
        Outcome.of(quick().analysis(fromTen), TextTable.of(Samples.parse("3 11 17 18 19")));
    assertThat(outcome.number("test", "Statistic")).isCloseTo(0.078125, within(1e-15));
    assertThat(outcome.number("test", "Z"))
        .isCloseTo(run(quick(), "1 7 8 9").number("test", "Z"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 500})
  void rowOrderCountsAndTheUnitOfTimeChangeNothing(int rows) {
    for (boolean delayedEntry : new boolean[] {false, true}) {
      Lifetimes sample = Samples.random(rows, rows, delayedEntry);
      Outcome counted = run(quick(), sample);
      Outcome repeated = run(quick(), Samples.rearranged(sample, 1, Math.PI));
      for (String column : List.of("Statistic", "P-value", "Observed", "Median without ageing")) {
        assertThat(repeated.number("test", column))
            .isCloseTo(counted.number("test", column), within(1e-9));
      }
      assertThat(repeated.number("test", "Resolution")).isCloseTo(Math.PI / 10, within(1e-12));
    }
  }

  /** By hand: with S(k) = 2^−k on the whole numbers from 1, J = (Σ 4^−k)² = 1/9. */
  @Test
  void billionsOfUnitsCostByRowsAndRoundingIsNoWearOut() {
    Lifetimes.Builder sample = Lifetimes.builder().add(0, 35, false, 1);
    for (int time = 1; time <= 35; time++) {
      sample.add(0, time, true, 1L << (35 - time));
    }
    CalibrationOptions up = new CalibrationOptions().resamples(199).rounding(Rounding.UP);
    Outcome outcome =
        run(quick().alternative(Alternative.TWO_SIDED).calibration(up), sample.build());
    assertThat(outcome.number("test", "Units")).isEqualTo(0x1p35);
    assertThat(outcome.number("test", "Statistic")).isCloseTo(1.0 / 9, within(1e-9));
    assertThat(outcome.number("test", "P-value")).isGreaterThan(0.5);
    assertThat(text(outcome, "Calibration")).contains("on the data's grid", "rounded up");
    assertThat(outcome.warnings()).isEmpty();
    assertThat(run(quick(), sample.build()).warnings()).contains("(--rounding)");
  }

  @Test
  void aGroupThatIsTooSmallLeavesTheOthersAsTheyAreAlone() {
    Outcome outcome =
        Outcome.of(
            quick().analysis(InputRules.time("t").group("g").build()),
            TextTable.of("g,t", "a,4", "b,1", "b,7", "b,8", "b,9"));
    assertThat(outcome.column("test", "P-value"))
        .containsExactly(null, run(quick(), "1 7 8 9").number("test", "P-value"));
    assertThat(outcome.warnings()).contains("Group \"a\": The p-value is missing. Only one unit");
    assertThat(outcome.report().plot().get().isEmpty()).isFalse();
  }

  @Test
  void timesWithinTheFirstStepGiveNoVerdict() {
    Outcome outcome =
        Outcome.of(
            new NbuOptions()
                .calibration(new CalibrationOptions().rounding(Rounding.DOWN).resolution(50.0))
                .analysis(Outcome.ALL_ROLES),
            TextTable.of(Samples.parse("1+x12 7x2 9x4 10x4")));
    assertThat(outcome.number("test", "P-value")).isNaN();
    assertThat(outcome.warnings()).contains("first step");
    assertThat(outcome.notes()).contains("are censored").doesNotContain("P-value holds");
  }

  /** In years, some of these days come out just under the half step, and others just over. */
  @Test
  void timesMidwayBetweenStepsRoundAlikeInAnyUnit() {
    assertThat(pValueOfHalfDays(1 / 365.25)).isEqualTo(pValueOfHalfDays(1));
  }

  private static double pValueOfHalfDays(double day) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < 40; unit++) {
      sample.add((Math.floor(-20 * Math.log1p(-(unit + 0.5) / 40)) + 0.5) * day, true);
    }
    return run(
            new NbuOptions().calibration(new CalibrationOptions().resolution(day)), sample.build())
        .number("test", "P-value");
  }
}
