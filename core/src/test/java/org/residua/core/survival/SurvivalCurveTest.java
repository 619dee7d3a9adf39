package org.residua.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.residua.core.Samples.curve;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;

/** The fractions are worked by hand. */
class SurvivalCurveTest {
  private static final Offset<Double> EXACT = within(1e-14);

  @Test
  void entryAtAFailureTime() {
    SurvivalCurve curve = curve("(0,2] (0,4] (2,3] (2,5+]");
    assertThat(curve.survivalAt(2)).isCloseTo(1.0 / 2, EXACT);
    assertThat(curve.survivalAt(3)).isCloseTo(1.0 / 3, EXACT);
    assertThat(curve.survivalAt(4)).isCloseTo(1.0 / 6, EXACT);
  }

  @Test
  void theRiskSetCanGrow() {
    SurvivalCurve curve = curve("(0,2] (0,6+] (3,5] (3,7] (3,8+]");
    assertThat(curve.table().atRiskAt(5)).isEqualTo(4);
    assertThat(curve.survivalAt(5)).isCloseTo(1.0 / 2 * 3 / 4, EXACT);
  }

  @Test
  void isRightContinuousAndUnknownBeyondACensoredEnd() {
    SurvivalCurve curve = curve("2 1 3+");
    assertThat(curve.survivalAt(0.999)).isEqualTo(1);
    assertThat(curve.survivalAt(1)).isCloseTo(2.0 / 3, EXACT);
    assertThat(curve.survivalAt(3.001)).isNaN();
    assertThat(curve("2 1 3").survivalAt(99)).isZero();
  }

  @Test
  void greenwoodUnderCensoring() {
    SurvivalCurve curve = curve("4+ 1 3 2+");
    assertThat(curve.survival(2)).isCloseTo(3.0 / 8, EXACT);
    assertThat(curve.standardError(2)).isCloseTo(3.0 / 8 * Math.sqrt(1.0 / 12 + 1.0 / 2), EXACT);
  }

  @Test
  void hazardVarianceAtTies() {
    CumulativeHazard hazard = new CumulativeHazard(curve("1 2 1 3+").table()).advanceTo(0);
    assertThat(hazard.value()).isEqualTo(2.0 / 4);
    assertThat(hazard.variance()).isEqualTo(2.0 / 16);
  }

  @Test
  void aCurveFlatAtOneHalfHasItsMedianWhereItArrives() {
    assertThat(curve("1 2 3 4").quantile(0.5)).isEqualTo(2);
    assertThat(curve("1 2 3+ 4+").quantile(0.5)).isEqualTo(2);
    assertThat(curve("1 2+ 3+ 4+ 5+").quantile(0.5)).isNaN();
  }

  @Test
  void quantilesAllowForRoundingButNotForOneUnitInBillions() {
    SurvivalCurve tenths = curve("1 2 3 4 5 6 7 8 9 10");
    for (int k = 1; k < 10; k++) {
      assertThat(tenths.quantile(k * 0.1)).isEqualTo(k);
    }
    assertThat(curve("1x9999999999 2x10000000001").quantile(0.5)).isEqualTo(2);
  }

  @Test
  void theRestrictedMeanHasTheVarianceOfAMean() {
    // The lifetimes' variance is 5/4, and their mean's is a quarter of that.
    RestrictedMean mean = RestrictedMean.of(curve("1 2 3 4"), 4);
    assertThat(mean.mean()).isCloseTo(2.5, EXACT);
    assertThat(mean.standardError()).isCloseTo(Math.sqrt(5.0 / 16), EXACT);
  }

  @Test
  void theRestrictedMeanBetweenBeforeAndBeyondTheTimes() {
    assertThat(RestrictedMean.of(curve("1 2 3 4"), 2.5).mean()).isCloseTo(2, EXACT);
    assertThat(RestrictedMean.of(curve("1 2 3 4"), 0.5).mean()).isEqualTo(0.5);
    assertThat(RestrictedMean.of(curve("1 2 3 4"), 1e300).mean()).isCloseTo(2.5, EXACT);
    assertThat(RestrictedMean.of(curve("1 2 3 4+"), 5).mean()).isNaN();
  }

  @Test
  void theQuantileStandardErrorOfAnEvenSample() {
    // Ten units spaced 1 apart have density 1/10, and S(5) = 1/2 has variance 1/40.
    PointwiseIntervals intervals =
        PointwiseIntervals.of(curve("1 2 3 4 5 6 7 8 9 10"), IntervalScale.LOG_LOG, 0.05);
    assertThat(SurvivalQuantile.of(intervals, 0.5).standardError())
        .isCloseTo(10 * Math.sqrt(1.0 / 40), EXACT);
  }

  @Test
  void theMedianTestOnThePlainScale() {
    // S(1) = 3/4 with variance 3/64, so z = 2/√3; the p-value is R's 2 * pnorm(-2 / sqrt(3)).
    MedianTest test = MedianTest.of(curve("1 2 3 4"), IntervalScale.PLAIN, 1.5);
    assertThat(test.z()).isCloseTo(2 / Math.sqrt(3), EXACT);
    assertThat(test.pValue()).isCloseTo(0.2482131, within(5e-8));
    assertThat(MedianTest.of(curve("1 2 3 4"), IntervalScale.PLAIN, 0.5).pValue()).isNaN();
  }

  /** Corollary 2.2(a) of Kvam, Singh and Tiwari, with t0 = 0.5. */
  @Property(tries = 200, seed = "1")
  void uncensoredSamplesFollowTheClosedForm(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int m,
      @ForAll @IntRange(max = 40) int n) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] times = new double[m + n];
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int i = 0; i < m + n; i++) {
      double entry = i < m ? 0 : 0.5;
      times[i] = random.nextDouble(entry, 1);
      sample.add(entry, times[i], true, 1);
    }
    Arrays.sort(times);
    double s = (double) Arrays.stream(times).filter(time -> time <= 0.5).count();
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample.build()));
    for (int j = 1; j <= m + n; j++) {
      double failed = j <= s ? (double) j / m : s / m + (j - s) * (m - s) / (m * (m + n - s));
      assertThat(1 - curve.survivalAt(times[j - 1])).isCloseTo(failed, EXACT);
    }
  }

  /** By hand: S falls from 0.7 to 0.4 at 2 and to 0 at 3, and S (1 − S)/100 is its variance. */
  @Test
  void theMedianTestTakesTheNearerEndOfAStep() {
    SurvivalCurve rounded = curve("1x30 2x30 3x40");
    assertThat(MedianTest.of(rounded, IntervalScale.PLAIN, 2).pValue()).isEqualTo(1);
    assertThat(MedianTest.of(rounded, IntervalScale.PLAIN, 1).z())
        .isCloseTo(0.2 / Math.sqrt(0.0021), EXACT);
    assertThat(MedianTest.of(rounded, IntervalScale.PLAIN, 3).z())
        .isCloseTo(-0.1 / Math.sqrt(0.0024), EXACT);
  }
}
