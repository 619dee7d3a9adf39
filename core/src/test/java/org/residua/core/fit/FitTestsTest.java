package org.residua.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

class FitTestsTest {
  private static final Law TRUTH = new Law(Family.WEIBULL, 3, 7);
  private static final SequentialBootstrap BOOTSTRAP = new SequentialBootstrap(999, 0.05, 1);

  @ParameterizedTest
  @CsvSource({
    "60, false, BOOTSTRAP",
    "60, true, BOOTSTRAP",
    "25000, false, LARGE_SAMPLE",
    "1000, true, LARGE_SAMPLE"
  })
  void tellsAgeingFromNone(int rows, boolean intervals, FitTest.Method method) {
    Observations sample = Simulated.mixed(TRUTH, 1, rows, intervals);
    FitTest right = test(sample, Family.WEIBULL);
    assertThat(right.method()).isEqualTo(method);
    assertThat(right.pValue()).isGreaterThan(0.01);
    assertThat(test(sample, Family.EXPONENTIAL).pValue()).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"40, false", "400, false", "40, true", "1000, true"})
  void unitOfTimeCountsAndOrderDoNotMatter(int rows, boolean intervals) {
    Observations sample = Simulated.mixed(TRUTH, 2, rows, intervals);
    double expected = test(sample, Family.WEIBULL).pValue();
    for (double unit : new double[] {1e-9, 1e9}) {
      assertThat(test(Simulated.rearranged(sample, age -> age * unit), Family.WEIBULL).pValue())
          .isCloseTo(expected, within(1e-5));
    }
  }

  @Test
  void stopsOnceTheVerdictIsClear() {
    Observations switches = Observations.of(ReferenceData.switches());
    FitTest passing = test(switches, Family.LOGNORMAL);
    assertThat(passing.pValue() * passing.resamples()).isCloseTo(20, within(1e-9));
    assertThat(test(switches, Family.EXPONENTIAL))
        .isEqualTo(new FitTest(0.005, FitTest.Method.BOOTSTRAP, 199));
  }

  @Test
  void theNumberOfThreadsDoesNotMatter() {
    Observations sample = Simulated.mixed(TRUTH, 3, 30, true);
    ForkJoinPool pool = new ForkJoinPool(1);
    try {
      assertThat(pool.submit(() -> test(sample, Family.WEIBULL)).join())
          .isEqualTo(test(sample, Family.WEIBULL));
    } finally {
      pool.shutdown();
    }
  }

  /** Just 5% of those left fail in each period: an exponential law, rounded up. */
  @Test
  void roundingIsNoMisfit() {
    Observations periods = Observations.of(Samples.parse("1x500 2x475 3x451 4x429 5x407 5+x7738"));
    assertThat(test(periods, Family.EXPONENTIAL).pValue()).isGreaterThan(0.9);
  }

  @Test
  void tooFewFailuresOrAgesGiveNoTest() {
    assertThat(test(Observations.of(Samples.parse("1 2 4 8+")), Family.WEIBULL))
        .isEqualTo(FitTest.NONE);
    Observations twoLooks = Simulated.rows(0, 0, 1, 10, 0, 1, 2, 20, 0, 2, Simulated.NEVER, 30);
    assertThat(test(twoLooks, Family.WEIBULL)).isEqualTo(FitTest.NONE);
  }

  /** R: pchisq(5, 2, lower.tail = FALSE). One of three squares is used up by a parameter. */
  @Test
  void equalWeightsGiveChiSquare() {
    QuadraticForm form = new QuadraticForm(3, 1);
    form.add(1, new double[] {1, 0, 0, 1});
    form.add(1, new double[] {0, 1, 0, 1});
    form.add(1, new double[] {0, 0, 1, 1});
    assertThat(form.tail(5)).isCloseTo(0.082085, within(1e-6));
  }

  private static FitTest test(Observations sample, Family family) {
    LawFitter fitter = LawFitter.of(sample, Progress.NONE);
    return FitTests.of(fitter).test(fitter.fit(family), BOOTSTRAP, Progress.NONE);
  }
}
