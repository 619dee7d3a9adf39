package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.residua.core.law.Family;

/** A short part of the studies of both regressions, at ten failures a term. */
class RegressionStudiesTest {
  @Test
  void coxsLimitsAndAssumptionTestHoldTheirLevels() {
    CoxStudy.Outcome outcome =
        CoxStudy.measure(new CoxStudy.Setting(CoxStudy.Kind.PAIRED, 2, 20), 2000);

    assertThat(List.of(outcome.numbers().value(), outcome.levels().value()))
        .allMatch(share -> share >= 0.87);
    assertThat(outcome.overall().value()).isLessThanOrEqualTo(0.065);
  }

  @Test
  void theLimitsOfABLifeInUseHoldWhereWaldsDoNot() {
    AftStudy.Outcome outcome =
        AftStudy.measure(new AftStudy.Setting(Family.WEIBULL, AftStudy.Kind.COMPLETE, 10, 0), 1000);

    assertThat(outcome.tenth().value()).isBetween(0.87, 0.93);
    assertThat(outcome.wald().value()).isLessThan(0.85);
  }
}
