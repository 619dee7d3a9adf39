package org.residua.core.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.period.Recording;
import org.residua.core.quantile.Kernel;
import org.residua.core.survival.Limits;

class SmoothedHazardTest {
  private static SmoothedHazard smooth(Lifetimes sample, Kernel kernel, @Nullable Double width) {
    return new SmoothedHazard(RiskTable.of(sample), kernel, width, Recording.AUTOMATIC);
  }

  /** Lifetimes at the evenly spaced quantiles of a law, censored at age 1. */
  private static Lifetimes regular(DoubleUnaryOperator ageOfHazard) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < 4000; unit++) {
      double life = ageOfHazard.applyAsDouble(-Math.log1p(-(unit + 0.5) / 4000));
      sample.add(Math.min(1, life), life < 1);
    }
    return sample.build();
  }

  /** By hand: the failures at 4, 5 and 6.5 have 10, 9 and 8 at risk, and u = −½, 0 and ¾. */
  @ParameterizedTest
  @CsvSource({
    "TRIANGULAR, 2, 0.5, 1, 0.25",
    "UNIFORM, 4, 0.5, 0.5, 0.5",
    "EPANECHNIKOV, 2, 0.5625, 0.75, 0.328125",
    "BIWEIGHT, 2, 0.52734375, 0.9375, 0.179443359375"
  })
  void isTheKernelSumAwayFromTheEnds(Kernel kernel, double width, double a, double b, double c) {
    HazardRate rate = smooth(Samples.parse("4 5 6.5 20+x7"), kernel, width).at(5);
    assertThat(rate.value()).isCloseTo((a / 10 + b / 9 + c / 8) / 2, within(1e-12));
    assertThat(rate.variance())
        .isCloseTo((a * a / 100 + b * b / 81 + c * c / 64) / 4, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void aConstantOrLinearHazardHoldsUpToBothEnds(Kernel kernel) {
    SmoothedHazard constant = smooth(regular(hazard -> hazard), kernel, null);
    SmoothedHazard linear = smooth(regular(hazard -> Math.sqrt(1 + 2 * hazard) - 1), kernel, null);
    for (double age : new double[] {0, 0.01, 0.5, 0.97, 1}) {
      assertThat(constant.at(age).value()).isCloseTo(1, withinPercentage(2));
      assertThat(linear.at(age).value()).isCloseTo(1 + age, withinPercentage(2));
    }
  }

  /** By hand: a tenth fails in each period, which is the rate −log 0.9. */
  @ParameterizedTest
  @CsvSource({
    "1x1000 2x900 3x810 4x729 4+x6561, 0.1",
    "1x1000 2x900 3x810 4x729 4+x6561, ",
    "0x1000 1x900 2x810 3x729 4+x6561, 0.3"
  })
  void roundedTimesGiveNoComb(String sample, @Nullable Double width) {
    SmoothedHazard hazard = smooth(Samples.parse(sample), Kernel.TRIANGULAR, width);
    for (int step = 0; step <= 32; step++) {
      assertThat(hazard.at(step / 8.0).value()).isCloseTo(-Math.log(0.9), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-9", "2, 1e9", "3, 24", "4, 0.001"})
  void unitOfTimeAndCountsDoNotMatterAndItIsNeverNegative(int seed, double unit) {
    Lifetimes sample = Samples.random(seed, 60, seed % 2 == 0);
    for (Recording recording : new Recording[] {Recording.AUTOMATIC, Recording.EXACT}) {
      SmoothedHazard given =
          new SmoothedHazard(RiskTable.of(sample), Kernel.BIWEIGHT, null, recording);
      SmoothedHazard scaled =
          new SmoothedHazard(
              RiskTable.of(Samples.rearranged(sample, seed, unit)),
              Kernel.BIWEIGHT,
              null,
              recording);
      for (int step = 0; step <= 20; step++) {
        double age = given.watched().last() * step / 20;
        HazardRate rate = given.at(age);
        Limits limits = rate.limits(0.1);
        assertThat(scaled.at(age * unit).value() * unit).isCloseTo(rate.value(), within(1e-8));
        assertThat(limits.lower()).isBetween(0.0, rate.value());
        assertThat(limits.upper()).isGreaterThan(rate.value());
      }
    }
  }

  /** By hand: the upper limit of one failure in a time at risk of 100 · 2. The exact is 3/200. */
  @Test
  void noFailureLeavesTheUpperLimitOpen() {
    HazardRate rate = smooth(Samples.parse("10+x100"), Kernel.UNIFORM, 2.0).at(5);
    assertThat(rate.value()).isZero();
    assertThat(rate.limits(0.1).lower()).isZero();
    assertThat(rate.limits(0.1).upper())
        .isCloseTo(Math.exp(1.644853627 * Math.sqrt(1.5)) / 200, within(1e-9));
  }

  /** Half fail between 9 and 11, and the others from 90 on, so the rate in between is 0. */
  @Test
  void aBurstOfFailuresLendsNoRateToTheQuietAgesAfterIt() {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < 150; unit++) {
      sample.add(9 + unit / 75.0, true).add(90 + unit / 7.5, true);
    }
    SmoothedHazard hazard = smooth(sample.build(), Kernel.TRIANGULAR, null);
    for (double age : new double[] {12, 15, 20, 30}) {
      assertThat(hazard.at(age).limits(0.05).lower()).isLessThan(0.001);
    }
  }

  /** By hand: a Weibull law of shape 0.2 and scale 1 has the rate 0.2 t^−0.8. */
  @Test
  void followsARateThatFallsSteeplyFromAgeZero() {
    SmoothedHazard hazard = smooth(regular(sum -> Math.pow(sum, 5)), Kernel.TRIANGULAR, null);
    for (double age : new double[] {1e-6, 1e-4, 0.01, 0.5}) {
      Limits limits = hazard.at(age).limits(0.05);
      assertThat(0.2 * Math.pow(age, -0.8)).isBetween(limits.lower(), limits.upper());
    }
  }

  @Test
  void theLimitsAtTheFirstEntryAreThoseJustAfterIt() {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 1; unit <= 1000; unit++) {
      sample.add(50, 50 + Math.min(unit, 100) / 10.0, unit < 100, 1);
    }
    SmoothedHazard hazard = smooth(sample.build(), Kernel.TRIANGULAR, null);
    assertThat(hazard.at(50).limits(0.05).upper())
        .isCloseTo(hazard.at(50.001).limits(0.05).upper(), withinPercentage(1));
  }

  @Test
  void failuresThatEndTheDataTogetherStillCount() {
    assertThat(smooth(Samples.parse("5x4"), Kernel.TRIANGULAR, 1.0).at(5).value()).isGreaterThan(1);
  }

  @Test
  void agesWithFewAtRiskGetNoRate() {
    SmoothedHazard hazard =
        smooth(Samples.parse("1 2+x9 (5,6] (5,7+]x9 (5,9]"), Kernel.TRIANGULAR, null);
    assertThat(hazard.watched().stretches())
        .containsExactly(new WatchedAges.Stretch(0, 2), new WatchedAges.Stretch(5, 7));
    assertThat(hazard.at(3).value()).isNaN();
    assertThat(hazard.at(8).value()).isNaN();
    assertThat(hazard.at(6).value()).isPositive();
  }
}
