package org.residua.core.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.compare.PairHazardRatio;
import org.residua.core.compare.Stratum;
import org.residua.core.random.Draws;
import org.residua.core.regression.Coefficient;
import org.residua.core.regression.Design;
import org.residua.core.regression.TermStatus;

/** Values from R are those of survival 3.5-3, with each row repeated as often as its count says. */
class CoxFitTest {
  private static final double[] ENTRY = {0, 0, 0, 1, 2, 0, 3, 0, 0, 2, 4, 0, 1, 0};
  private static final double[] TIME = {2, 2, 3, 4, 4, 4, 6, 7, 1, 5, 5, 5, 8, 9};
  private static final int[] EVENT = {1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 1, 0};
  private static final int[] COUNT = {1, 2, 1, 3, 1, 1, 2, 1, 1, 2, 1, 1, 1, 2};
  private static final double[] X = {1.5, .2, -1, .7, 2, 0, -.4, .3, 1, -.6, 1.2, .4, 0, -1.3};
  private static final double[] Z = {0, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0};
  private static final int[] STRATA = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1};
  private static final int[] UNITS = {0, 1, 2, 3, 4, 5, 2, 6, 7, 8, 9, 10, 7, 11};

  private static Lifetimes lifetimes() {
    Lifetimes.Builder rows = Lifetimes.builder();
    for (int i = 0; i < TIME.length; i++) {
      rows.add(ENTRY[i], TIME[i], EVENT[i] == 1, COUNT[i]);
    }
    return rows.build();
  }

  private static Lifetimes lifetimes(double[] times, int... events) {
    Lifetimes.Builder rows = Lifetimes.builder();
    IntStream.range(0, times.length).forEach(i -> rows.add(times[i], events[i] == 1));
    return rows.build();
  }

  private static CoxFit fit(CoxData data) {
    return CoxFit.of(data, TieMethod.EFRON, Progress.NONE);
  }

  private static CoxFit fit(double[]... columns) {
    return fit(new CoxData(lifetimes(), Design.of(columns), STRATA, null));
  }

  private static double[] errors(CoxFit fit) {
    return IntStream.range(0, 2)
        .mapToDouble(j -> fit.coefficient(j, 0.05).standardError())
        .toArray();
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-8));
  }

  @Test
  void agreesWithCoxphAndCoxZph() {
    CoxFit fit = fit(X, Z);

    assertClose(fit.coefficients(), 0.88499039745, 0.34529177653);
    assertClose(errors(fit), 0.37738772437, 0.58062572958);
    assertClose(
        new double[] {
          fit.nullLogLikelihood(), fit.logLikelihood(), fit.checks(false).concordance()
        },
        -23.272898990,
        -20.096241234,
        41.0 / 53);
    ProportionalityTest test = fit.checks(false).proportionality();
    assertClose(
        new double[] {test.of(0).value(), test.of(1).value(), test.of(0, 1).pValue()},
        0.42146631048,
        0.11881797664,
        0.78464629120);
  }

  @Test
  void breslowsTiesAndRobustErrorsAgreeWithCoxph() {
    CoxData data = new CoxData(lifetimes(), Design.of(X, Z), STRATA, UNITS);
    CoxFit efron = fit(data);
    CoxFit breslow = CoxFit.of(data, TieMethod.BRESLOW, Progress.NONE);

    assertClose(errors(efron), 0.30190288480, 0.66577576942);
    assertThat(efron.robustScoreTest().value()).isCloseTo(4.3962771361, within(1e-8));
    assertClose(breslow.coefficients(), 0.73619185094, 0.34460272947);
    assertClose(errors(breslow), 0.28598605155, 0.52095757631);
    assertThat(breslow.checks(false).proportionality().of(0, 1).value())
        .isCloseTo(0.274298235095, within(1e-8));
  }

  @Test
  void scaleAndOffsetChangeNothing() {
    CoxFit plain = fit(X, Z);
    for (double scale : new double[] {1e-100, 1e-9, 1e9, 1e100}) {
      CoxFit moved = fit(Arrays.stream(X).map(x -> (x + 1e5) * scale).toArray(), Z);

      assertThat(moved.coefficients()[0] * scale).isCloseTo(plain.coefficients()[0], within(1e-9));
      assertThat(errors(moved)[0] * scale).isCloseTo(errors(plain)[0], within(1e-9));
      assertThat(moved.logLikelihood()).isCloseTo(plain.logLikelihood(), within(1e-9));
      assertThat(moved.checks(false).concordance()).isEqualTo(plain.checks(false).concordance());
      assertThat(moved.checks(false).proportionality().of(0, 1).value())
          .isCloseTo(plain.checks(false).proportionality().of(0, 1).value(), within(1e-8));
    }
  }

  @Test
  void constantAndCollinearTermsAreLeftOut() {
    double[] mixed = IntStream.range(0, X.length).mapToDouble(i -> 3 * X[i] - Z[i] + 7).toArray();
    double[] stratum = Arrays.stream(STRATA).asDoubleStream().toArray();

    CoxFit fit = fit(new double[X.length], stratum, X, Z, mixed);

    assertThat(IntStream.range(0, 5).mapToObj(fit::status))
        .containsExactly(
            TermStatus.CONSTANT,
            TermStatus.COLLINEAR,
            TermStatus.ESTIMATED,
            TermStatus.ESTIMATED,
            TermStatus.COLLINEAR);
    assertClose(fit.coefficients(), 0, 0, 0.88499039745, 0.34529177653, 0);
    assertThat(fit(stratum).likelihoodRatioTest().pValue()).isNaN();
  }

  /** From R's optim and uniroot on coxph's log-likelihood plus half the log of its information. */
  @Test
  void aLevelWithoutFailuresGetsFirthsEstimateAndProfile() {
    Lifetimes rows =
        lifetimes(new double[] {1, 2, 2, 3, 4, 5, 6, 7, 8, 9}, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0);
    double[] level = {0, 0, 0, 1, 0, 1, 0, 1, 0, 1};
    double[] x = {.5, 1, -.3, .2, .8, -1, -.6, .4, 0, 1.1};

    CoxFit fit = fit(new CoxData(rows, Design.of(level, x)));

    assertThat(List.of(fit.status(0), fit.status(1)))
        .containsExactly(TermStatus.RUNAWAY, TermStatus.ESTIMATED);
    Coefficient own = fit.coefficient(0, 0.05);
    assertThat(
            new double[] {
              own.estimate(),
              fit.coefficients()[1],
              own.limits().lower(),
              own.limits().upper(),
              own.pValue(),
              fit.likelihoodRatioTest().value()
            })
        .containsExactly(
            new double[] {-2.455541, 0.616732, -7.378537, -0.174575, 0.031808, 4.675975},
            within(2e-6));
  }

  @Test
  void aNumberThatOrdersTheFailuresRunsAwayToo() {
    double[] times = IntStream.rangeClosed(1, 12).asDoubleStream().toArray();
    Lifetimes rows = lifetimes(times, IntStream.range(0, 12).map(i -> 1).toArray());

    CoxFit fit = fit(new CoxData(rows, Design.of(times)));

    assertThat(fit.status(0)).isEqualTo(TermStatus.RUNAWAY);
    assertThat(fit.coefficient(0, 0.05).limits().upper()).isNegative();
    assertThat(fit.checks(false).concordance()).isEqualTo(1);
  }

  @Test
  void dataWithoutAFailureAreRefused() {
    CoxData data =
        new CoxData(lifetimes(new double[] {1, 2}, 0, 0), Design.of(new double[] {0, 1}));

    assertThatThrownBy(() -> fit(data))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("No unit failed");
  }

  @Test
  void aPairsRatioIsThatOfTheRegression() {
    Lifetimes all = lifetimes();
    List<Stratum> strata =
        IntStream.range(0, 2)
            .mapToObj(
                s ->
                    Stratum.of(
                        RiskTable.of(all.select(i -> STRATA[i] == s && Z[i] == 0)),
                        RiskTable.of(all.select(i -> STRATA[i] == s && Z[i] == 1))))
            .toList();

    PairHazardRatio pair = PairHazardRatio.of(strata, 1, 0, 0.05);

    // From coxph and confint.
    assertClose(
        new double[] {Math.log(pair.ratio()), pair.limits().lower(), pair.limits().upper()},
        0.45155350618,
        0.53737025670,
        4.59135387914);
    assertThat(PairHazardRatio.of(strata, 2, 0, 0.05).ratio()).isNaN();
  }

  @Test
  void aPairWithoutFailuresOnOneSideGetsFirthsRatio() {
    RiskTable failing = RiskTable.of(lifetimes(new double[] {1}, 1));
    RiskTable working = RiskTable.of(lifetimes(new double[] {2}, 0));

    PairHazardRatio pair = PairHazardRatio.of(List.of(Stratum.of(failing, working)), 1, 0, 0.05);

    // By hand: (1 − p) √(p (1 − p)) is largest at p = 1/4, which is a ratio of 1/3.
    assertThat(pair.penalised()).isTrue();
    assertThat(pair.ratio()).isCloseTo(1.0 / 3, within(1e-7));
  }

  @Test
  void largeDataGiveTheirCountedFormsResultOnAnyNumberOfThreads() {
    SplittableRandom random = new SplittableRandom(1);
    int kinds = 500;
    int copies = 210;
    Lifetimes.Builder counted = Lifetimes.builder();
    Lifetimes.Builder repeated = Lifetimes.builder();
    double[][] few = new double[2][kinds];
    double[][] many = new double[2][kinds * copies];
    for (int i = 0; i < kinds; i++) {
      few[0][i] = Draws.normal(random);
      few[1][i] = i % 2;
      double time = Draws.exponential(random) / Math.exp(few[0][i] - few[1][i]);
      counted.add(0, time, i % 3 > 0, copies);
      for (int row = i * copies; row < (i + 1) * copies; row++) {
        repeated.add(time, i % 3 > 0);
        many[0][row] = few[0][i];
        many[1][row] = few[1][i];
      }
    }
    CoxData large = new CoxData(repeated.build(), Design.of(many));

    double[] onOne = onThreads(1, large);

    assertThat(onThreads(3, large)).containsExactly(onOne);
    assertClose(onOne, fit(new CoxData(counted.build(), Design.of(few))).coefficients());
  }

  private static double[] onThreads(int threads, CoxData data) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> fit(data).coefficients()).join();
    } finally {
      pool.shutdown();
    }
  }
}
