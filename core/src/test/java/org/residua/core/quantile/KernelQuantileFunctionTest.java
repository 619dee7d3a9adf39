package org.residua.core.quantile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

class KernelQuantileFunctionTest {
  private static KernelQuantileFunction smooth(
      Lifetimes sample, Kernel kernel, Bandwidth bandwidth, Boundary boundary) {
    return KernelQuantileFunction.of(
        SurvivalCurve.of(RiskTable.of(sample)), kernel, bandwidth, boundary);
  }

  private static KernelQuantileFunction triangular(Lifetimes sample, double bandwidth) {
    return smooth(sample, Kernel.TRIANGULAR, Bandwidth.fixed(bandwidth), Boundary.RESCALE);
  }

  private static KernelQuantileFunction automatic(Lifetimes sample) {
    return smooth(sample, Kernel.TRIANGULAR, Bandwidth.AUTOMATIC, Boundary.RESCALE);
  }

  /** The times 1 to {@code rows}, each with the same count. */
  private static Lifetimes evenlySpread(int rows, long count) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int time = 1; time <= rows; time++) {
      sample.add(0, time, true, count);
    }
    return sample.build();
  }

  @Test
  void givesPadgettsMediansOfTheSwitches() {
    // Section 5 has 2.5478 and 2.5480; the further digits are (3.1) evaluated directly.
    KernelQuantile median = triangular(ReferenceData.switches(), 0.03).at(0.5);
    assertThat(median.exact()).isCloseTo(2.547807, within(5e-7));
    assertThat(median.productLimit()).isEqualTo(2.548);
    assertThat(median.usesCensoredTime()).isFalse();
  }

  @Test
  void padgettsApproximateMedianBelongsToAnotherBandwidthThanHeStates() {
    Lifetimes switches = ReferenceData.switches();
    assertThat(triangular(switches, 0.17).at(0.5).approximate()).isCloseTo(2.4354, within(5e-5));
    // (3.2) evaluated directly at his h = 0.15.
    assertThat(triangular(switches, 0.15).at(0.5).approximate()).isCloseTo(2.493583, within(5e-7));
  }

  /** From R: (3.1) by the midpoint rule on four million points, and (3.2) as printed. */
  @ParameterizedTest
  @CsvSource({
    "TRIANGULAR, 2.585694, 2.3622261701",
    "UNIFORM, 2.586375, 2.1205451322",
    "EPANECHNIKOV, 2.588019, 2.3166801128",
    "BIWEIGHT, 2.586966, 2.4064885757"
  })
  void agreesWithRforEachKernel(Kernel kernel, double exact, double approximate) {
    KernelQuantile median =
        smooth(ReferenceData.switches(), kernel, Bandwidth.fixed(0.2), Boundary.NONE).at(0.5);
    assertThat(median.exact()).isCloseTo(exact, within(1e-6));
    assertThat(median.approximate()).isCloseTo(approximate, within(1e-9));
  }

  @Test
  void correctsForTheMassThatLeavesTheEdge() {
    // By hand: an eighth of the triangle lies below 0, and only the first unit's S = 1/4 is in it.
    Lifetimes tied = Samples.parse("5 5 5 5");
    KernelQuantile uncorrected =
        smooth(tied, Kernel.TRIANGULAR, Bandwidth.fixed(0.2), Boundary.NONE).at(0.1);
    assertThat(uncorrected.exact()).isCloseTo(4.375, within(1e-14));
    assertThat(uncorrected.approximate()).isCloseTo(1.5625, within(1e-14));
    assertThat(triangular(tied, 0.2).at(0.1).exact()).isEqualTo(5);
    assertThat(triangular(tied, 0.2).at(0.9).exact()).isEqualTo(5);
    assertThat(triangular(tied, 0.2).at(0.1).approximate())
        .isCloseTo(1.5625 / 0.875, within(1e-14));
  }

  @Test
  void theLargestObservationTakesTheRemainingMass() {
    KernelQuantileFunction function = triangular(Samples.parse("1 2 3+ 4+"), 0.2);
    assertThat(function.at(0.3).usesCensoredTime()).isFalse();
    assertThat(function.at(0.31).usesCensoredTime()).isTrue();
    // By hand: half the window lies on 2, and half on 4.
    assertThat(function.at(0.5).exact()).isCloseTo(3, within(1e-14));
    assertThat(function.at(0.5).productLimit()).isEqualTo(2);
    assertThat(function.at(0.9).exact()).isEqualTo(4);
    assertThat(function.at(0.9).productLimit()).isNaN();
    assertThat(function.standardError(0.9)).isNaN();
    assertThat(function.limits(0.9, 0.05)).isEqualTo(Limits.MISSING);
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void equalsThePlainDefinitionOnTiedData(Kernel kernel) {
    for (int seed = 0; seed < 30; seed++) {
      Lifetimes sample = Samples.random(seed, 1 + 7 * seed, seed % 3 == 0);
      PlainKernelQuantile plain = new PlainKernelQuantile(RiskTable.of(sample), kernel);
      for (double bandwidth : new double[] {0.013, 0.1, 0.37, 1}) {
        KernelQuantileFunction fast =
            smooth(sample, kernel, Bandwidth.fixed(bandwidth), Boundary.NONE);
        for (double p : new double[] {0.02, 0.25, 0.5, 0.71, 0.95}) {
          assertThat(fast.at(p).exact()).isCloseTo(plain.exact(p, bandwidth), within(1e-11));
          assertThat(fast.at(p).approximate())
              .isCloseTo(plain.approximate(p, bandwidth), within(1e-10));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void theAutomaticQuantileFunctionRisesInsideItsLimits(Kernel kernel) {
    for (int seed = 0; seed < 20; seed++) {
      KernelQuantileFunction function =
          smooth(
              Samples.random(seed, 1 + seed * seed, seed % 2 == 0),
              kernel,
              Bandwidth.AUTOMATIC,
              Boundary.RESCALE);
      double before = 0;
      for (int percent = 1; percent < 100; percent++) {
        KernelQuantile quantile = function.at(percent / 100.0);
        Limits limits = function.limits(percent / 100.0, 0.05);
        assertThat(quantile.exact()).isGreaterThan(before - 1e-12);
        assertThat(quantile.massInside()).isCloseTo(1, within(1e-12));
        assertThat(limits.lower() > quantile.exact() || limits.upper() < quantile.exact())
            .isFalse();
        before = quantile.exact();
      }
    }
  }

  @Test
  void theAutomaticBandwidthFollowsItsFormula() {
    // By hand, with n^(−1/3) = 1/10.
    assertThat(Bandwidth.AUTOMATIC.at(Kernel.TRIANGULAR, 1000, 0.5)).isCloseTo(0.1, within(1e-15));
    assertThat(Bandwidth.AUTOMATIC.at(Kernel.TRIANGULAR, 1000, 0.0625))
        .isCloseTo(0.046875, within(1e-15));
    assertThat(Bandwidth.AUTOMATIC.at(Kernel.TRIANGULAR, 1000, 0.01)).isEqualTo(0.01);
    // ψ/μ₂² is 3 for the uniform and 8.4 for the triangular kernel on [−1, 1].
    assertThat(Bandwidth.AUTOMATIC.at(Kernel.UNIFORM, 1000, 0.5))
        .isCloseTo(0.2 * Math.cbrt(3 / 8.4), within(1e-15));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void aKernelsConstantsAreItsIntegrals(Kernel kernel) {
    double gain = 0;
    double moment = 0;
    int slices = 20_000;
    for (int slice = 0; slice < slices; slice++) {
      double x = (2 * slice + 1.0) / slices - 1;
      double mass = kernel.meanOver(x, 0, 1) * 2 / slices;
      gain += 2 * x * kernel.massTo(x) * mass;
      moment += x * x * mass;
    }
    assertThat(kernel.varianceGain()).isCloseTo(gain, within(1e-8));
    assertThat(kernel.secondMoment()).isCloseTo(moment, within(1e-8));
  }

  @Test
  void errorAndLimitsOfAStraightQuantileFunction() {
    // By hand: Q(p) = 1000 p + 1/2, and the kernel's height has variance (1/4 − 0.1 · 7/30)/1000.
    KernelQuantileFunction function = automatic(evenlySpread(1000, 1));
    double error = 1000 * Math.sqrt((0.25 - 0.1 * 7 / 30) / 1000);
    assertThat(function.at(0.5).exact()).isCloseTo(500.5, within(1e-9));
    assertThat(function.standardError(0.5)).isCloseTo(error, withinPercentage(0.01));
    // The limits are smoothed with half the bandwidth.
    double span = 1.959964 * 1000 * Math.sqrt((0.25 - 0.05 * 7 / 30) / 1000);
    Limits limits = function.limits(0.5, 0.05);
    assertThat(500.5 - limits.lower()).isCloseTo(span, withinPercentage(0.01));
    assertThat(limits.upper() - 500.5).isCloseTo(span, withinPercentage(0.01));
  }

  @Test
  void aThinTailDoesNotSpoilTheLowerLimit() {
    // 1,000 units show that only 15% fail by age 3; the step from there to 57% rests on two units.
    Limits limits = automatic(Samples.parse("1x50 2x50 3x50 4+x848 9 10+")).limits(0.3, 0.05);
    assertThat(limits.lower()).isGreaterThan(3);
    assertThat(limits.upper()).isNaN();
  }

  @Test
  void twentyBillionUnitsCostNoMoreThanTheirRows() {
    KernelQuantileFunction function =
        smooth(
            evenlySpread(1000, 20_000_000), Kernel.BIWEIGHT, Bandwidth.fixed(0.2), Boundary.NONE);
    // By symmetry.
    assertThat(function.at(0.5).exact()).isCloseTo(500.5, within(1e-9));
    assertThat(function.at(0.5).approximate()).isCloseTo(500.5, within(1e-6));
  }

  @Test
  void survivesExtremeSettings() {
    Lifetimes sample = Samples.parse("1e-300 2 3 1.7e308");
    assertThat(triangular(sample, Double.MIN_VALUE).at(0.6).exact()).isEqualTo(3);
    assertThat(automatic(sample).at(Double.MIN_VALUE).exact()).isEqualTo(1e-300);
    assertThat(automatic(sample).at(Math.nextDown(1.0)).exact()).isEqualTo(1.7e308);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertThatThrownBy(() -> automatic(Samples.parse("")))
        .isInstanceOf(NotEstimableException.class);
    assertThatThrownBy(() -> automatic(Samples.parse("1")).at(1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Bandwidth.fixed(0)).isInstanceOf(IllegalArgumentException.class);
  }
}
