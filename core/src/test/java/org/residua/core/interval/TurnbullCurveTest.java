package org.residua.core.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.residua.core.fit.Simulated.NEVER;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.core.Lifetimes;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.fit.Simulated;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.survival.SurvivalCurve;

class TurnbullCurveTest {
  private static final Law LAW = new Law(Family.WEIBULL, 1.5, 10);

  /** R: npsurv. */
  @Test
  void cosmesis() {
    TurnbullCurve curve = curve(Simulated.read(ReferenceData.external("cosmesis.csv")));
    assertThat(all(curve, curve::from)).containsExactly(4, 6, 7, 11, 24, 33, 38, 46);
    assertThat(all(curve, curve::to)).containsExactly(5, 7, 8, 12, 25, 34, 40, 48);
    assertThat(all(curve, curve::probability))
        .containsExactly(
            new double[] {
              0.046347, 0.033363, 0.088667, 0.070753, 0.092646, 0.081786, 0.120880, 0.465558
            },
            within(1e-6));
    assertThat(curve.logLikelihood()).isCloseTo(-58.060022, within(1e-6));
  }

  /** R: npsurv with tol = 1e-12 on the same numbers; survival at 0.5, 1 and 1.5. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, -164.299106421, 14, 0.8, 0.454545454545, 0.177777777778",
    "4, 0, -421.173119162, 20, 0.86611775787, 0.444359853495, 0.0870078209799",
    "3, 0.3, -735.031720126, 99, 0.740028321529, 0.352629832131, 0.0981687966864"
  })
  void seededSamplesEqualNpsurv(
      int looks, double exact, double value, int size, double early, double middle, double late) {
    TurnbullCurve curve = curve(Inspected.sample(400, looks, exact));
    assertThat(curve.logLikelihood()).isCloseTo(value, within(1e-8));
    assertThat(curve.size()).isEqualTo(size);
    assertThat(curve.survivalAtMost(0.5)).isCloseTo(early, within(1e-6));
    assertThat(curve.survivalAtMost(1)).isCloseTo(middle, within(1e-6));
    assertThat(curve.survivalAtMost(1.5)).isCloseTo(late, within(1e-6));
  }

  /** The plain iteration creeps up to the maximum from below. */
  @Test
  void equalsTheSelfConsistentEstimate() {
    for (int seed = 0; seed < 5; seed++) {
      Observations sample = Simulated.mixed(LAW, seed, 25, true);
      double plain = new PlainTurnbull(sample, 1, Double.NaN).logLikelihood();
      assertThat(curve(sample).logLikelihood()).isBetween(plain - 1e-9, plain + 1e-4);
    }
  }

  /** By hand: the likelihood is p(p + q)(q + r)r, largest at p = r = 1/2 and q = 0. */
  @Test
  void anInnermostIntervalMayGetNoMass() {
    TurnbullCurve curve = curve(Simulated.rows(0, 0, 1, 1, 0, 0, 3, 1, 0, 2, 5, 1, 0, 4, 5, 1));
    assertThat(all(curve, curve::to)).containsExactly(1, 5);
    assertThat(curve.probability(0)).isCloseTo(0.5, within(1e-9));
    assertThat(curve.survivalAtMost(4.5)).isCloseTo(0.5, within(1e-9));
    assertThat(curve.survivalAtLeast(4.5)).isZero();
    assertThat(curve.survivalAtLeast(4)).isEqualTo(curve.survivalAtMost(4));
    assertThat(curve.isCutShort()).isFalse();
  }

  /** By hand: failing before the late units enter costs least, with a likelihood of p(1 − p). */
  @Test
  void anEntryEndsAnInterval() {
    TurnbullCurve curve = curve(Simulated.rows(0, 0, 4, 1, 0, 5, NEVER, 1, 2, 5, NEVER, 8));
    assertThat(all(curve, curve::to)).containsExactly(2);
    assertThat(curve.survival(0)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void exactAgesGiveTheProductLimitCurve() {
    for (int seed = 0; seed < 20; seed++) {
      Lifetimes sample = Samples.random(seed, 40, seed % 2 == 0);
      SurvivalCurve expected = SurvivalCurve.of(RiskTable.of(sample));
      TurnbullCurve curve = curve(Observations.of(sample));
      for (int index = 0; index < expected.table().size(); index++) {
        assertThat(curve.survivalAtMost(expected.table().time(index)))
            .isCloseTo(expected.survival(index), within(1e-12));
      }
      for (double probability : new double[] {0.1, 0.25, 0.5, 0.75}) {
        int index = curve.quantileIndex(probability);
        assertThat(index < curve.size() ? curve.to(index) : Double.NaN)
            .isCloseTo(expected.quantile(probability), within(0.0));
      }
    }
    assertThat(curve(Observations.of(Samples.parse("1 2 (5,6] (5,7]"))).isCutShort()).isTrue();
    assertThat(curve(Observations.of(Samples.parse("1+ 2+"))).size()).isZero();
    assertThat(curve(Observations.builder().build()).size()).isZero();
  }

  /** Turnbull's own conditions, in masses: adding mass at no age raises the likelihood. */
  @Test
  void mixedSamplesMeetTheConditionsForAMaximum() {
    for (int seed = 0; seed < 20; seed++) {
      Observations sample = Simulated.mixed(LAW, seed, 60, true);
      TurnbullCurve curve = curve(sample);
      for (int row = 0; row < sample.size(); row++) {
        for (double age : new double[] {sample.lower(row) + 1e-7, sample.upper(row)}) {
          assertThat(slope(sample, curve, age)).isLessThan(1e-5);
        }
      }
    }
  }

  @Test
  void unitOfTimeCountsAndOrderDoNotMatter() {
    Observations sample = Simulated.mixed(LAW, 3, 300, true);
    TurnbullCurve curve = curve(sample);
    for (double unit : new double[] {1e-9, 1e9}) {
      TurnbullCurve other = curve(Simulated.rearranged(sample, age -> age * unit));
      assertThat(all(other, other::survival))
          .containsExactly(all(curve, curve::survival), within(1e-9));
    }
  }

  private static double slope(Observations sample, TurnbullCurve curve, double age) {
    double sum = 0;
    for (int row = 0; row < sample.size(); row++) {
      double lower = sample.lower(row);
      double upper = sample.upper(row);
      double mass =
          curve.survivalAtMost(lower == upper ? lower * (1 - 1e-9) : lower)
              - (upper == NEVER ? 0 : curve.survivalAtMost(upper));
      double units = (double) sample.count(row);
      sum += age == upper || (age > lower && age < upper) ? units / mass : 0;
      sum -= age > sample.entry(row) ? units / curve.survivalAtMost(sample.entry(row)) : 0;
    }
    return sum;
  }

  private static double[] all(TurnbullCurve curve, IntToDoubleFunction value) {
    return IntStream.range(0, curve.size()).mapToDouble(value).toArray();
  }

  private static TurnbullCurve curve(Observations sample) {
    return TurnbullCurve.of(sample, Progress.NONE);
  }
}
