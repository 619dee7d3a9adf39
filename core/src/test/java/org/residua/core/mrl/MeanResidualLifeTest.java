package org.residua.core.mrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.Lifetimes;
import org.residua.core.PlainCounts;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.StandardNormal;
import org.residua.core.mrl.MeanResidualLifeBand.Sides;
import org.residua.core.random.Draws;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

class MeanResidualLifeTest {
  private static MeanResidualLife of(String notation) {
    SurvivalCurve curve = Samples.curve(notation);
    return MeanResidualLife.of(curve, curve.table().largestTime());
  }

  /** Hall and Wellner's table after Corollary 3, to more digits by their series. */
  @ParameterizedTest
  @CsvSource({
    "0.99, 2.807034", "0.95, 2.241403", "0.90, 1.959964",
    "0.75, 1.534104", "0.50, 1.148973", "0.25, 0.870556"
  })
  void criticalValues(double level, double expected) {
    assertThat(Sides.TWO_SIDED.criticalValue(1 - level)).isCloseTo(expected, within(5e-7));
  }

  /** Far out, the series is its first term, 4 (1 − Φ(a)). */
  @Test
  void criticalValuesAtExtremeLevels() {
    assertThat(Sides.TWO_SIDED.criticalValue(1e-9))
        .isCloseTo(StandardNormal.criticalValue(0.5e-9), within(1e-6));
    assertThat(Sides.TWO_SIDED.criticalValue(1 - 1e-12)).isBetween(0.1, 0.3);
    assertThat(Sides.LOWER.criticalValue(0.05)).isCloseTo(1.959964, within(5e-7));
  }

  /** By hand: beyond 1 lie 2, 2 and 5, with mean 3 and sample variance 3. */
  @Test
  void completeSampleGivesTheMeanExcessAndItsStandardError() {
    MeanResidualLife curve = of("1 2 2 5");
    assertThat(curve.valueAt(0)).isEqualTo(2.5);
    assertThat(curve.valueAt(0.75)).isEqualTo(1.75);
    assertThat(curve.valueAt(1)).isEqualTo(2);
    assertThat(curve.valueAt(2)).isEqualTo(3);
    assertThat(curve.valueAt(5)).isNaN();
    assertThat(curve.standardError(0)).isCloseTo(1, within(1e-12));
    assertThat(curve.standardError(1)).isNaN();
    assertThat(curve.isRestricted()).isFalse();
  }

  /** By hand: 0, 1, 2 and 5 have sample variance 14/3, and e(0) is for the three that outlive 0. */
  @Test
  void bandCountsFailuresAtTimeZero() {
    MeanResidualLife curve = of("0 1 2 5");
    Limits band = MeanResidualLifeBand.of(curve, Sides.TWO_SIDED, 0.1).at(0, 0);
    assertThat(curve.valueAt(0)).isCloseTo(8.0 / 3, within(1e-12));
    assertThat(band.upper())
        .isCloseTo(8.0 / 3 + 1.959964 * Math.sqrt(14.0 / 12) / 0.75, within(1e-5));
    assertThat(band.lower()).isZero();
  }

  @Test
  void bandEndsAtTheOrderedTimeThatLeavesOutTheRootOfN() {
    MeanResidualLifeBand band = MeanResidualLifeBand.of(of("1x3 2 3+ 4 5 6 7 8"), Sides.LOWER, 0.1);
    assertThat(band.end()).isEqualTo(5);
    assertThat(band.at(4, 5).upper()).isInfinite();
    assertThat(band.at(4, 5.5).lower()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void agreesWithThePlainDefinition(int seed) {
    Lifetimes sample = Samples.random(seed, 40, seed % 2 == 0);
    PlainCounts plain = new PlainCounts(sample);
    SurvivalCurve survival = SurvivalCurve.of(RiskTable.of(sample));
    double tau = seed > 3 ? 1.55 : survival.table().largestTime();
    MeanResidualLife curve = MeanResidualLife.of(survival, tau);
    PercentileResidualLife percentiles = new PercentileResidualLife(survival, survival::survival);
    for (double age : new double[] {0, 0.1, 0.25, 0.5, 1}) {
      double variance = 0;
      double failures = 0;
      double median = Double.NaN;
      for (double time : plain.failureTimes()) {
        double events = time > age ? plain.events(time) : 0;
        double area = plain.area(time, tau);
        failures += events;
        if (events > 0 && area > 0) {
          variance += area * area * events / plain.atRisk(time) / (plain.atRisk(time) - events);
        }
        if (Double.isNaN(median) && plain.survival(time) <= plain.survival(age) / 2 + 1e-12) {
          median = time - age;
        }
      }
      int index = survival.table().indexAt(age);
      assertThat(curve.valueAt(age))
          .isCloseTo(plain.area(age, tau) / plain.survival(age), within(1e-12));
      assertThat(curve.standardError(index))
          .isCloseTo(
              Math.sqrt(variance * failures / (failures - 1)) / plain.survival(age), within(1e-12));
      assertThat(percentiles.at(index, age, 0.5, 1.96).value()).isCloseTo(median, within(1e-12));
    }
  }

  /** Every mean on a fine grid is tried against the band at every age of a fine grid. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void exponentialFitAgreesWithASearch(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < 80; unit++) {
      sample.add(Math.ceil(100 * Draws.exponential(random)) / 100, random.nextInt(5) > 0);
    }
    MeanResidualLife curve =
        MeanResidualLife.of(SurvivalCurve.of(RiskTable.of(sample.build())), 2.005);
    MeanResidualLifeBand band = MeanResidualLifeBand.of(curve, Sides.TWO_SIDED, 0.01);
    double[] fitting =
        IntStream.range(50, 400)
            .mapToDouble(step -> step / 100.0)
            .filter(mean -> fits(band, mean))
            .toArray();
    ExponentialFit fit = ExponentialFit.inside(band);
    assertThat(fit.isTenable()).isTrue();
    assertThat(fit.lowestMean()).isCloseTo(fitting[0], within(0.011));
    assertThat(fit.highestMean()).isCloseTo(fitting[fitting.length - 1], within(0.011));
  }

  private static boolean fits(MeanResidualLifeBand band, double mean) {
    return IntStream.range(0, 400)
        .mapToDouble(step -> step / 2 / 100.0 + (step % 2) * 0.0099999)
        .allMatch(
            age -> {
              Limits limits = band.at(band.curve().table().indexAt(age), age);
              double value = mean * (1 - Math.exp((age - 2.005) / mean));
              return !(value < limits.lower()) && !(value > limits.upper());
            });
  }

  @Test
  void ellipseBoundaryPartsInsideFromOutside() {
    ConfidenceEllipse ellipse = ConfidenceEllipse.of(of("1 2 3 4 6 7 9 12 15 20"), 0, 3, 0.1);
    double x = ellipse.first().value();
    double y = ellipse.second().value();
    // R: qchisq(0.9, 2).
    assertThat(ellipse.radius() * ellipse.radius()).isCloseTo(4.60517, within(5e-6));
    for (double angle = 0; angle < 7; angle += 0.5) {
      double across = ellipse.firstAt(angle) - x;
      double up = ellipse.secondAt(angle) - y;
      assertThat(ellipse.contains(x + 0.999 * across, y + 0.999 * up)).isTrue();
      assertThat(ellipse.contains(x + 1.001 * across, y + 1.001 * up)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 3600, 1e200})
  void anyOrderAndUnitGiveTheSame(double scale) {
    Lifetimes sample = Samples.random(9, 60, true);
    MeanResidualLife plain = MeanResidualLife.of(SurvivalCurve.of(RiskTable.of(sample)), 2);
    MeanResidualLife scaled =
        MeanResidualLife.of(
            SurvivalCurve.of(RiskTable.of(Samples.rearranged(sample, 1, scale))), 2 * scale);
    assertThat(scaled.valueAt(0.5 * scale) / scale).isCloseTo(plain.valueAt(0.5), within(1e-12));
    assertThat(scaled.standardError(3) / scale).isCloseTo(plain.standardError(3), within(1e-12));
  }

  /**
   * By hand: all of n units lie on one side of the median with chance 1/32 for 5, and 1/64 for 6.
   */
  @Test
  void fiveUnitsCannotBoundTheirMedian() {
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(Samples.parse("1 2 3 4 5 6")));
    PercentileResidualLife percentiles = new PercentileResidualLife(curve, curve::survival);
    assertThat(percentiles.at(-1, 0, 0.5, 1.96).limits()).isEqualTo(new Limits(1, 6));
    assertThat(percentiles.at(0, 1, 0.5, 1.96).limits()).isEqualTo(new Limits(0, Double.NaN));
  }

  /** By hand, 200 (0.1 ± 1.96 √(0.09/200)) is 11.7 and 28.3. R has qbinom(0.025, 200, 0.1) = 12. */
  @Test
  void anEarlyPercentileHasPlainLimits() {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int time = 1; time <= 200; time++) {
      sample.add(time, true);
    }
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample.build()));
    Limits limits =
        new PercentileResidualLife(curve, curve::survival).at(-1, 0, 0.1, 1.96).limits();
    assertThat(limits).isEqualTo(new Limits(12, 29));
  }
}
