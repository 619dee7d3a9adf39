package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short seeded runs, held to the limits' target, and to the test's level within 3 errors. */
class FitStudiesTest {
  private static final int SAMPLES = 4000;

  @ParameterizedTest
  @ValueSource(
      strings = {"5, all fail", "20, until the 5th failure", "35, late entry, short window"})
  void correctedLimitsHoldWithFiveFailures(String name) {
    FitLimitsStudy.Setting setting =
        FitLimitsStudy.SETTINGS.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertThat(FitLimitsStudy.worst(FitLimitsStudy.misses(setting, SAMPLES)))
        .isBetween(0.04, 0.065);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random censoring", "late entry"})
  void theTestHoldsItsLevel(String name) {
    FitTestStudy.Setting setting =
        FitTestStudy.SETTINGS.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    int samples = 500;
    assertThat(FitTestStudy.rejections(setting, setting.law(), 19, samples).value())
        .isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / samples)));
  }
}
