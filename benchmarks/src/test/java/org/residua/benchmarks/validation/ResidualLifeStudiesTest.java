package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A short seeded part of each study. The bounds are the targets, less three Monte Carlo errors. */
class ResidualLifeStudiesTest {
  private static final int SAMPLES = 400;
  private static final double LEAST_COVERAGE = 0.87 - 3 * Math.sqrt(0.87 * 0.13 / SAMPLES);
  private static final Observation CENSORED = ComparisonStudy.group(100, 0.3);

  /** An exponential law of mean 1 has 1 − exp(x − tau). */
  @Test
  void theTruthIsRight() {
    assertThat(new TrueResidualLife(Law.exponential()).at(0.3217, 2))
        .isCloseTo(1 - Math.exp(0.3217 - 2), within(1e-10));
  }

  @Test
  void residualLifeBandCovers() {
    assertThat(ResidualLifeStudy.coverage(CENSORED, 2, SAMPLES).get(0).value())
        .isBetween(LEAST_COVERAGE, 0.96);
  }

  @Test
  void comparisonTestsHoldTheirLevel() {
    assertThat(
            ComparisonStudy.rejections(ComparisonStudy.alike(2, 50, 0.3, true), SAMPLES)
                .subList(0, 7))
        .allSatisfy(
            share ->
                assertThat(share.value())
                    .isBetween(0.01, 0.065 + 3 * Math.sqrt(0.065 * 0.935 / SAMPLES)));
  }

  @Test
  void differencesAreCovered() {
    assertThat(ComparisonStudy.differences(CENSORED, CENSORED, SAMPLES))
        .allSatisfy(share -> assertThat(share.value()).isBetween(LEAST_COVERAGE, 0.97));
  }

  @Test
  void fleetLimitsCoverWhereChanceAloneDoesNot() {
    List<Share> shares =
        PredictionStudy.coverage(new PredictionStudy.Design(CENSORED, 500, 0, 1, 0.2), SAMPLES);
    assertThat(shares.subList(0, 3))
        .allSatisfy(share -> assertThat(share.value()).isBetween(LEAST_COVERAGE, 0.98));
    assertThat(shares.get(3).value()).isLessThan(0.5);
  }

  @Test
  void theUpperBootstrapBandCoversInASmallSkewedSample() {
    Observation design = Observation.of(Law.weibull(0.7), 30, 0, false);
    assertThat(ResidualLifeBootstrapStudy.upperCoverage(design, SAMPLES))
        .isBetween(LEAST_COVERAGE, 0.96);
  }
}
