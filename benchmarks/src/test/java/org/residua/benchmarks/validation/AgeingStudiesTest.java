package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.benchmarks.validation.TestSetting.Entry;
import org.residua.core.calibration.Rounding;

/** Short seeded runs, each within 3 Monte Carlo errors of the paper's figure or of the level. */
class AgeingStudiesTest {
  private static final int SAMPLES = 500;
  private static final double ALLOWED = 3 * Math.sqrt(0.05 * 0.95 / SAMPLES);

  @Test
  void theNormalPValueRejectsAsOftenAsInThePapersTable1() {
    NbuTablesStudy.Printed printed = NbuTablesStudy.TABLE_1.get(0);
    NbuTablesStudy.Simulated ours = NbuTablesStudy.Simulated.of(100, 0.25, SAMPLES);
    assertThat(NbuTablesStudy.distance(ours.rejected(0.05), printed.rejected().get(1)))
        .isBetween(-3.0, 3.0);
    assertThat(Arrays.stream(ours.variances()).average().orElseThrow())
        .isCloseTo(printed.mean(), within(2e-4));
  }

  @ParameterizedTest
  @EnumSource
  void theNbuTestKeepsItsLevelUnderRoundingAndDelayedEntry(Rounding rounding) {
    TestSetting setting = TestSetting.of(50, 0.2).with(Entry.DELAYED).rounded(0.1, rounding);
    Rejections rejections = NbuStudy.rejections(setting, SAMPLES, Rejections.FOR_LEVEL);
    assertThat(rejections.low(0).value()).isCloseTo(0.05, within(ALLOWED));
  }

  @Test
  void theNbuTestFindsWearOut() {
    TestSetting setting = TestSetting.of(50, 0.2).with(Law.weibull(1.5));
    Share power = NbuStudy.rejections(setting, 200, Rejections.FOR_LEVEL).low(0);
    assertThat(power.value()).isGreaterThan(0.83 - 3 * power.standardError());
  }

  @Test
  void theAgeingTestsKeepTheirLevelInTheCombinedSample() {
    TestSetting setting = TestSetting.of(40, 0.2).with(Entry.RESIDUAL);
    assertThat(AgeingStudy.rejected(setting, SAMPLES, Rejections.FOR_LEVEL))
        .allSatisfy(share -> assertThat(share).isCloseTo(0.05, within(ALLOWED)));
  }

  @Test
  void theSimulationOfCountsKeepsItsLevel() {
    TestSetting setting = TestSetting.of(1_000_000, 0.2).rounded(0.5, Rounding.UP);
    assertThat(AgeingStudy.rejected(setting, SAMPLES, Rejections.FOR_LEVEL))
        .allSatisfy(share -> assertThat(share).isLessThan(0.05 + ALLOWED));
  }
}
