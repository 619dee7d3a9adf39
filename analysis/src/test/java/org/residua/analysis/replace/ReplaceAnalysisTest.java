package org.residua.analysis.replace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.period.RecordedAges;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.random.Draws;
import org.residua.core.replace.Costs;

class ReplaceAnalysisTest {
  private static final Costs FIVE = new Costs(1, 5, 0);

  private static ReplaceOptions options(Costs costs, LifetimeSource source) {
    return new ReplaceOptions(costs, source, RecordedAges.AUTOMATIC, 0.05, 1);
  }

  private static Outcome run(Costs costs, LifetimeSource source, Lifetimes sample) {
    Outcome outcome =
        Outcome.of(options(costs, source).analysis(Outcome.ALL_ROLES), TextTable.of(sample));
    assertThat(outcome.report().plot().get().title()).startsWith("Cost");
    return outcome;
  }

  private static String conclusion(Outcome outcome) {
    return String.valueOf(outcome.column("summary", "Conclusion").get(0));
  }

  /** R survival 3.5-3: optimize on the cost rate under survreg's Weibull fit. */
  @Test
  void switches() {
    Outcome outcome = run(FIVE, LifetimeSource.WEIBULL, ReferenceData.switches());
    assertThat(outcome.number("summary", "Replacement age")).isCloseTo(1.622386, within(1e-6));
    assertThat(outcome.number("summary", "Cost rate")).isCloseTo(0.7898676, within(1e-7));
    assertThat(outcome.number("summary", "Run-to-failure cost rate"))
        .isCloseTo(1.8964849, within(1e-7));
    assertThat(outcome.number("summary", "Good from")).isCloseTo(1.353721, within(1e-6));
    assertThat(outcome.number("summary", "Good to")).isCloseTo(1.904495, within(1e-6));
    assertThat(outcome.number("summary", "Saving lower"))
        .isStrictlyBetween(0.0, outcome.number("summary", "Saving"));
    assertThat(conclusion(outcome)).startsWith("Replace at age 1.62").contains("about 58%");
  }

  @Test
  void aUnitThatNeverWorkedDoesNotHideWearOut() {
    Lifetimes.Builder sample = Lifetimes.builder().add(0, true);
    for (int unit = 1; unit <= 60; unit++) {
      sample.add(Math.cbrt(-Math.log(unit / 61.0)), true);
    }
    Outcome outcome = run(FIVE, LifetimeSource.BEST, sample.build());
    assertThat(conclusion(outcome)).startsWith("Replace at age");
    assertThat(outcome.warnings()).contains("no Weibull law could be compared", "exactly age 0");
  }

  /** All fail between 1007 and 1009, so "1010" would be too late for every unit. */
  @Test
  void theWordsDoNotRoundTheAgePastTheFailures() {
    Lifetimes sample = Samples.parse("1007.31 1007.62 1007.83 1008.04 1008.15 1008.26 1008.57");
    assertThat(conclusion(run(FIVE, LifetimeSource.NORMAL, sample))).contains("at age 1006");
  }

  @Test
  void aLawWithoutAMeanLifeIsAWarning() {
    Lifetimes sample = Samples.parse("0.001 0.02 0.3 1.1 4 50 900");
    assertThat(run(FIVE, LifetimeSource.LOGLOGISTIC, sample).warnings())
        .contains("no finite mean life");
  }

  /** R: the same under the Weibull law (3.726746, 81.14733) of the written-out likelihood. */
  @Test
  void circuitBreakersWithADiscount() {
    Outcome outcome =
        Outcome.of(
            options(new Costs(10, 900, 0.04), LifetimeSource.WEIBULL)
                .analysis(InputRules.time("time").event("event").entry("entry").build()),
            TextTable.of(ReferenceData.external("circuit-breakers.csv")));
    assertThat(outcome.number("summary", "Replacement age")).isCloseTo(20.14121, within(1e-4));
    assertThat(outcome.number("summary", "Cost rate")).isCloseTo(0.5146397, within(1e-6));
  }

  /** 5% fail a year. Taken as exact, these ages have a Weibull shape of 1.6. */
  @ParameterizedTest
  @CsvSource({
    "1x500 2x475 3x451 4x429 4+x8145, WEIBULL",
    "1x500 2x475 3x451 4x429 4+x8145, NONE",
    "0x500 1x475 2x451 3x429 4+x8145, WEIBULL",
    "0x253 1x487 2x463 3x440 4x212 4+x8145, BEST"
  })
  void roundingIsNoWearOut(String sample, LifetimeSource source) {
    Outcome outcome = run(new Costs(1, 100, 0), source, Samples.parse(sample));
    assertThat(outcome.number("summary", "Replacement age")).isNaN();
    assertThat(outcome.number("summary", "Saving")).isZero();
    assertThat(outcome.number("summary", "Cost rate"))
        .isCloseTo(-100 * Math.log(0.95), withinPercentage(1));
    assertThat(conclusion(outcome)).startsWith("Run to failure: the test finds no wear-out");
    assertThat(outcome.notes()).contains("periods of 1");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "GAMMA", "NORMAL", "NONE"})
  void unitOfTimeAndCountsDoNotMatter(LifetimeSource source) {
    SplittableRandom random = new SplittableRandom(source.ordinal());
    Lifetimes.Builder builder = Lifetimes.builder();
    for (int row = 0; row < 30; row++) {
      builder.add(0, Math.cbrt(Draws.exponential(random)), row % 4 > 0, row % 9 == 0 ? 2 : 1);
    }
    Lifetimes sample = builder.build();
    Outcome given = run(FIVE, source, sample);
    for (double unit : new double[] {1e-9, 1e9}) {
      Outcome scaled = run(FIVE, source, Samples.rearranged(sample, 1, unit));
      assertThat(scaled.number("summary", "Replacement age") / unit)
          .isCloseTo(given.number("summary", "Replacement age"), within(1e-6));
      assertThat(scaled.number("summary", "Saving lower"))
          .isCloseTo(given.number("summary", "Saving lower"), within(1e-5));
    }
  }

  /** A fifth fail young, and the others wear out near 10. */
  @Test
  void theCurveFindsWearOutAfterEarlyFailures() {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 1; unit <= 200; unit++) {
      sample.add(unit % 5 == 0 ? Math.pow(unit / 200.0, 6) : 9 + Math.sqrt(unit / 50.0), true);
    }
    Outcome curve = run(FIVE, LifetimeSource.NONE, sample.build());
    assertThat(curve.number("summary", "Replacement age")).isBetween(9.0, 9.5);
    Outcome law = run(FIVE, LifetimeSource.WEIBULL, sample.build());
    assertThat(law.warnings()).contains("does not fit");
    assertThat(conclusion(law)).endsWith("does not fit the data, so this may be wrong.");
  }

  @Test
  void saysWhenTheAgeLiesBeyondTheData() {
    Lifetimes early = Samples.parse("5.1 6.7 7.4 8.05 8.6 9.02 9.3 9.55 9.8 9.93 10+x1000");
    assertThat(run(FIVE, LifetimeSource.WEIBULL, early).warnings())
        .contains("outside the ages of the data");
  }

  @ParameterizedTest
  @CsvSource({
    "5+x9, WEIBULL, No unit failed",
    "3, WEIBULL, No advice",
    "'(1,2] (1,3] (1,5]', NONE, every age from new",
    "0 0, NONE, every age from new",
    "3, NONE, too few to test",
    "5x12, WEIBULL, tied at one age",
    "4.1 5.3 5.9 6.2 6.5 6.65 6.8 6.9 7+x40, NONE, 83% outlive the data"
  })
  void namesTheCauseOfNoAdvice(String sample, LifetimeSource source, String cause) {
    Outcome outcome = run(FIVE, source, Samples.parse(sample));
    assertThat(conclusion(outcome)).contains(cause);
    assertThat(outcome.warnings()).isNotEmpty();
  }

  @Test
  void checksTheCosts() {
    Lifetimes switches = ReferenceData.switches();
    assertThat(conclusion(run(new Costs(5, 5, 0), LifetimeSource.WEIBULL, switches)))
        .contains("costs no more than a planned");
    assertThat(run(new Costs(1, 5, 5), LifetimeSource.WEIBULL, switches).warnings())
        .contains("5% a year is 0.05");
    assertThatThrownBy(() -> options(new Costs(0, 5, 0), LifetimeSource.WEIBULL))
        .hasMessageContaining("--planned-cost");
    assertThatThrownBy(() -> options(new Costs(1e300, 1e305, 0), LifetimeSource.WEIBULL))
        .hasMessageContaining("larger unit");
    assertThatThrownBy(
            () ->
                options(FIVE, LifetimeSource.NONE).analysis(InputRules.interval("a", "b").build()))
        .hasMessageContaining("need a law");
  }
}
