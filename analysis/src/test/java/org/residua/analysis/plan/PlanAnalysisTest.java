package org.residua.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.message.BadInputException;
import org.residua.core.plan.LifetimeFamily;

class PlanAnalysisTest {
  private static Outcome run(PlanOptions options) {
    return Outcome.of(options.analysis());
  }

  @Test
  void theDefaultsAreThePapersExample() {
    // Section 4 of Kvam, Singh and Tiwari: t0 is the 0.2212 quantile, and the shares censored.
    Outcome outcome = run(new PlanOptions());
    assertThat(outcome.number("summary", "Share failed by t0")).isCloseTo(0.2212, within(5e-5));
    double[] shares = outcome.numbers("alternatives", "Residual share censored");
    assertThat(Arrays.copyOfRange(shares, shares.length - 5, shares.length))
        .containsExactly(new double[] {0.0524, 0.2246, 0.3789, 0.5700, 0.7932}, within(5e-5));
    assertThat(outcome.numbers("alternatives", "Residual units")).startsWith(20, 5, 10, 40);
    assertThat(outcome.numbers("alternatives", "t0")).containsSequence(0.2, 0.8, 1.2);
    assertThat(outcome.numbers("efficiency", "Time")).hasSize(100).isSorted().contains(0.5);
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void relativeRiskOfTwentyAndFive() {
    // Corollary 2.2 (e) evaluated directly, at F(t0) = 0.2.
    Outcome outcome = run(new PlanOptions().t0(Math.sqrt(-Math.log(0.8))).residual(5));
    assertThat(outcome.number("summary", "Relative risk")).isCloseTo(0.84798, within(5e-6));
    assertThat(outcome.number("summary", "Risk")).isCloseTo(0.84798 / 120, within(5e-8));
  }

  @Test
  void censoredFiguresAgreeWithRinAnyUnitOfTime() {
    // R's integrate(), at scale 1.
    for (double unit : new double[] {1, 1e-30, 8760}) {
      Outcome outcome =
          run(
              new PlanOptions()
                  .scale(unit)
                  .t0(0.5 * unit)
                  .conventional(30)
                  .residual(50)
                  .conventionalCensoring(0.3 / unit)
                  .residualCensoring(2 / unit)
                  .chosenTimes(1.2 * unit));
      assertThat(outcome.number("efficiency", "Asymptotic variance"))
          .isCloseTo(0.0040722448898, within(1e-12));
      assertThat(outcome.number("summary", "Asymptotic relative risk"))
          .isCloseTo(0.627856300176, within(1e-10));
    }
  }

  @Test
  void residualUnitsFromAgeZeroAreWorthTheirNumber() {
    Outcome outcome = run(new PlanOptions().t0(0).residual(7).chosenTimes(0, 1));
    assertThat(outcome.number("summary", "Equivalent conventional units"))
        .isCloseTo(7, within(1e-9));
    assertThat(outcome.numbers("efficiency", "Asymptotic relative efficiency"))
        .containsExactly(new double[] {1, 1.35}, within(1e-12));
  }

  @Test
  void noResidualUnitsGainNothing() {
    Outcome outcome = run(new PlanOptions().residual(0));
    assertThat(outcome.number("summary", "Relative risk")).isEqualTo(1);
    assertThat(outcome.number("summary", "Equivalent conventional units")).isZero();
    assertThat(outcome.numbers("efficiency", "Relative efficiency"))
        .containsOnly(new double[] {1}, within(1e-12));
  }

  /** Table 2 of Chen, Hollander and Langberg, with a mean life of 10. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.075, 0.519", "0.05, 0.681", "0.025, 0.844", "0.01, 0.939"})
  void theNbuTestsEfficiencyFollowsRateTimesMeanLife(double rate, double efficiency) {
    PlanOptions options = new PlanOptions().distribution(LifetimeFamily.EXPONENTIAL).scale(10);
    Outcome outcome = run(options.residualCensoring(rate));
    assertThat(outcome.number("summary", "Residual NBU efficiency"))
        .isCloseTo(efficiency, within(5e-4));
    assertThat(outcome.number("summary", "Conventional NBU efficiency"))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void warnsWhereFiguresAreMissingOrRough() {
    Outcome outcome = run(new PlanOptions().conventionalCensoring(5000));
    assertThat(outcome.column("summary", "Conventional NBU efficiency")).containsOnlyNulls();
    assertThat(outcome.column("summary", "Asymptotic relative risk")).containsOnlyNulls();
    assertThat(outcome.warnings())
        .contains("In 100% of such tests no conventional unit is left at t0")
        .contains("asymptotic figures are rough")
        .contains("Practically no conventional unit is left at age");
    assertThat(outcome.notes())
        .contains("conventional censoring rate of 5000 is at least 1 over the mean life");
  }

  @ParameterizedTest
  @EnumSource(LifetimeFamily.class)
  void billionsOfUnitsFillEveryCell(LifetimeFamily family) {
    Outcome outcome =
        run(
            new PlanOptions()
                .distribution(family)
                .conventional(20_000_000_000L)
                .residual(PlanOptions.MAX_UNITS)
                .residualCensoring(0.2));
    for (String table : List.of("efficiency", "summary", "alternatives")) {
      assertThat(outcome.rows(table)).allSatisfy(row -> assertThat(row).doesNotContainNull());
    }
  }

  @ParameterizedTest
  @EnumSource(PlanFigure.class)
  void drawsEachFigureEvenForTheSmallestTest(PlanFigure figure) {
    PlanOptions smallest = new PlanOptions().conventional(1).residual(0).t0(0).figure(figure);
    assertThat(run(smallest).report().plot().get().isEmpty()).isFalse();
  }

  @Test
  void refusesBadSettingsByName() {
    assertRefused(() -> new PlanOptions().conventional(0), "(--conventional) must be from 1");
    assertRefused(() -> new PlanOptions().residual(-1), "(--residual) must be from 0");
    assertRefused(() -> new PlanOptions().scale(0), "(--scale) must be a finite number above 0");
    assertRefused(() -> new PlanOptions().residualCensoring(-1), "(--residual-censoring)");
    assertRefused(() -> new PlanOptions().shape(Double.NaN).analysis(), "from 0.1 to 200");
    assertRefused(() -> new PlanOptions().t0(5000).analysis(), "same unit of time");
    assertRefused(
        () -> new PlanOptions().distribution(LifetimeFamily.EXPONENTIAL).shape(2.0).analysis(),
        "has no shape");
  }

  private static void assertRefused(ThrowingCallable setting, String message) {
    assertThatThrownBy(setting).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }
}
