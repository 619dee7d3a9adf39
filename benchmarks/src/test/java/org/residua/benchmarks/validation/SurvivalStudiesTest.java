package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.analysis.survival.BandMethod;

/** Short seeded runs. The expected value is the nominal level, within 3 Monte Carlo errors. */
class SurvivalStudiesTest {
  private static final int SAMPLES = 600;
  private static final double ALLOWED = 3 * Math.sqrt(0.95 * 0.05 / SAMPLES);

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void eachBandHoldsTheWholeCurve(BandMethod method) {
    SurvivalBandStudy.Design design = new SurvivalBandStudy.Design(50, 50, 0.5);
    assertThat(SurvivalBandStudy.coverage(design, method, false, SAMPLES).value())
        .isCloseTo(0.95, within(ALLOWED));
  }

  @Test
  void theMedianHasTheErrorAndCoverageItClaims() {
    SurvivalQuantileStudy.Accuracy accuracy =
        SurvivalQuantileStudy.accuracy(Law.exponential(), 500, 0.5, SAMPLES);
    assertThat(accuracy.coverage().value()).isCloseTo(0.95, within(ALLOWED));
    assertThat(accuracy.errorRatio()).isCloseTo(1, within(3 / Math.sqrt(2 * SAMPLES)));
  }
}
