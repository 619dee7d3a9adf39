package org.residua.core.nbu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.calibration.SampleTable;
import org.residua.core.random.Draws;
import org.residua.core.survival.SurvivalCurve;

class NbuStatisticTest {
  private static double statistic(RiskTable table, LargestTime largestTime) {
    return NbuStatistic.of(table, largestTime, Progress.NONE).value();
  }

  /** (1.2) as it is written, for times in tenths, with ages counted from the earliest entry. */
  private static double byDefinition(RiskTable table, LargestTime largestTime) {
    SurvivalCurve curve = SurvivalCurve.of(table);
    int last = table.size() - 1;
    DoubleUnaryOperator survival =
        age ->
            largestTime == LargestTime.FAILURE && age > table.largestTime()
                ? 0
                : curve.survival(Math.min(last, table.indexAt(age)));
    double[] masses = new double[table.size()];
    Arrays.setAll(
        masses, i -> curve.survival(i - 1) - survival.applyAsDouble(table.time(i) + 0.01));
    double sum = 0;
    for (int i = 0; i <= last; i++) {
      for (int j = 0; j <= last; j++) {
        double total = table.time(i) + table.time(j) - table.entries().earliest();
        sum += masses[i] * masses[j] * survival.applyAsDouble(total + 0.01);
      }
    }
    return sum;
  }

  private static RiskTable weibull(int units, double shape, double step) {
    SplittableRandom random = new SplittableRandom(units);
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < units; unit++) {
      double time = Math.pow(Draws.exponential(random), 1 / shape);
      sample.add(step == 0 ? time : step * Math.rint(time / step), random.nextInt(5) > 0);
    }
    return RiskTable.of(sample.build());
  }

  /** R: the double sum over survfit's steps, and (2.4) term by term. */
  @Test
  void switches() {
    RiskTable table = RiskTable.of(ReferenceData.switches());
    double statistic = statistic(table, LargestTime.FAILURE);
    assertThat(statistic).isCloseTo(0.003963276, within(5e-10));
    NormalApproximation normal = NormalApproximation.of(table, statistic);
    assertThat(normal.variance()).isCloseTo(0.01028644, within(5e-9));
    assertThat(normal.z()).isCloseTo(-15.34254, within(5e-6));
    assertThat(statistic(table, LargestTime.CENSORED)).isCloseTo(0.07951383952, within(5e-12));
    assertThat(ratio(table)).isCloseTo(0.01675238831, within(5e-12));
  }

  /** By hand: 3 units outlive 1 + 1, and one outlives 1 + 7 and 7 + 1, of 64 triples. */
  @ParameterizedTest
  @ValueSource(
      strings = {"1 7 8 9", "0.1 0.7 0.8 0.9", "1e-300 7e-300 8e-300 9e-300", "1e9 7e9 8e9 9e9"})
  void aSumThatIsTiedWithATimeIsNotOutlived(String sample) {
    RiskTable table = Samples.table(sample);
    assertThat(statistic(table, LargestTime.FAILURE)).isCloseTo(0.078125, within(1e-15));
  }

  @ParameterizedTest
  @EnumSource
  void equalsItsDefinitionOnTiedData(LargestTime largestTime) {
    for (int seed = 0; seed < 200; seed++) {
      RiskTable table = RiskTable.of(Samples.random(seed, 1 + seed % 40, seed % 3 == 0));
      assertThat(statistic(table, largestTime))
          .as("seed %d", seed)
          .isCloseTo(byDefinition(table, largestTime), within(1e-13));
    }
  }

  @Test
  void theVarianceEqualsTheSumOverSingleUnits() {
    for (int seed = 0; seed < 50; seed++) {
      Lifetimes sample = Samples.rearranged(Samples.random(seed, 30, false), seed, 1);
      RiskTable table = RiskTable.of(sample);
      double[] times =
          IntStream.range(0, sample.rows()).mapToDouble(sample::time).sorted().toArray();
      double mean = Arrays.stream(times).sum() / table.totalEvents();
      double n = times.length;
      double expected = 1.0 / 128;
      for (int i = 1; i <= n; i++) {
        double x = times[i - 1] / mean;
        double term = (1.0 / 128 - x / 32 + x * x / 16) * Math.exp(-4 * x);
        expected += i < n ? n / (n - i + 1) / (n - i) * term : -n * term;
      }
      assertThat(NormalApproximation.of(table, 0).variance()).isCloseTo(expected, within(1e-13));
    }
  }

  @Test
  void theVarianceNeedsOneAgeOfEntry() {
    assertThat(NormalApproximation.of(Samples.table("1 3 (2,4] (2,7]"), 0.1).z()).isNaN();
    assertThat(NormalApproximation.of(Samples.table("(2,3] (2,4] (2,9]"), 0.1).z())
        .isCloseTo(NormalApproximation.of(Samples.table("1 2 7"), 0.1).z(), within(1e-13));
  }

  @ParameterizedTest
  @EnumSource
  void theConvolutionOnTheGridIsExact(LargestTime largestTime) {
    for (int seed = 0; seed < 40; seed++) {
      RiskTable table = RiskTable.of(Samples.random(seed, 60, seed % 2 == 0));
      NbuStatistic convolved = NbuStatistic.of(table, largestTime, 2, Progress.NONE);
      assertThat(convolved.method()).isEqualTo(NbuStatistic.Method.GRID);
      assertThat(convolved.value()).isCloseTo(byDefinition(table, largestTime), within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, FAILURE", "0.15, FAILURE", "3, CENSORED"})
  void theConvolutionOnBinsKeepsItsBound(double shape, LargestTime largestTime) {
    RiskTable table = weibull(5000, shape, 0);
    NbuStatistic binned = NbuStatistic.of(table, largestTime, 2, Progress.NONE);
    assertThat(binned.method()).isEqualTo(NbuStatistic.Method.BINS);
    // A tenth of the standard error of J without ageing.
    assertThat(binned.errorBound()).isBetween(1e-12, Math.sqrt(5.0 / 432 / 5000) / 10);
    assertThat(binned.value())
        .isCloseTo(statistic(table, largestTime), within(binned.errorBound()));
  }

  @Test
  void largeSamplesSwitchByThemselves() {
    assertThat(
            NbuStatistic.of(weibull(20_000, 1, 5e-5), LargestTime.FAILURE, Progress.NONE).method())
        .isEqualTo(NbuStatistic.Method.GRID);
  }

  /** The quantiles of a law, stopped when the given share has failed. */
  @ParameterizedTest
  @CsvSource({"1e-9", "0.1", "0.6"})
  void theRatioHasTheSignOfTheAgeingHoweverFewFail(double failed) {
    double[] ratios = new double[3];
    double[] shapes = {0.7, 1, 1.5};
    for (int law = 0; law < shapes.length; law++) {
      Lifetimes.Builder sample = Lifetimes.builder();
      for (int unit = 0; unit < 1000; unit++) {
        sample.add(Math.pow(-Math.log1p(-failed * (unit + 0.4) / 1000), 1 / shapes[law]), true);
      }
      double end = Math.pow(-Math.log1p(-failed), 1 / shapes[law]);
      sample.add(0, end, false, Math.round(1000 / failed) - 1000);
      ratios[law] = ratio(RiskTable.of(sample.build()));
    }
    assertThat(ratios[0]).isGreaterThan(1.1);
    assertThat(ratios[1]).isCloseTo(1, within(0.005));
    assertThat(ratios[2]).isLessThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"1 2 3 4+, Z", "'1 2 (1,3] 4+', J", "1 2 3 4+ 5+, J_RATIO"})
  void theCalibratedFormSuitsTheSample(String sample, CalibratedStatistic expected) {
    assertThat(CalibratedStatistic.suiting(Samples.table(sample))).isEqualTo(expected);
  }

  private static double ratio(RiskTable table) {
    double[] value = new double[1];
    CalibratedStatistic.J_RATIO
        .evaluator(LargestTime.FAILURE)
        .evaluate(SampleTable.of(table), value);
    return value[0];
  }
}
