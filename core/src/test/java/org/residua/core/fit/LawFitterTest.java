package org.residua.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.residua.core.fit.LimitMethod.CORRECTED;
import static org.residua.core.fit.LimitMethod.LIKELIHOOD_RATIO;
import static org.residua.core.fit.Simulated.NEVER;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.survival.Limits;

/** Reference values are from R: survreg, or the likelihood written out, with its profiles. */
class LawFitterTest {
  private static final LawFitter SWITCHES = fitter(Observations.of(ReferenceData.switches()));

  @Test
  void switchesWeibull() {
    LawFit fit = SWITCHES.fit(Family.WEIBULL);
    assertThat(fit.law().shape()).isCloseTo(4.652797, within(1e-6));
    assertThat(fit.law().scale()).isCloseTo(2.883438, within(1e-6));
    assertThat(fit.law().quantile(0.1)).isCloseTo(1.777707, within(1e-6));
    close(fit.shape(LIKELIHOOD_RATIO, 0.05).limits(), 3.233781, 6.269309, 1e-6);
    close(fit.quantileLimits(0.1, LIKELIHOOD_RATIO, 0.05), 1.433998, 2.070802, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "WEIBULL, -24.959634",
    "LOGNORMAL, -23.272686",
    "LOGLOGISTIC, -23.500809",
    "EXPONENTIAL, -44.327613",
    "GAMMA, -23.4883083",
    "NORMAL, -24.3308994"
  })
  void switchesUnderEachLaw(Family family, double logLikelihood) {
    assertThat(SWITCHES.fit(family).fit().logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "transformers.csv, 1.472616, 156.6233, -361.092740",
    "circuit-breakers.csv, 3.726746, 81.14733, -1244.860989",
    "cracks.csv, 1.484768, 2182.004, -309.63118"
  })
  void publishedData(String file, double shape, double scale, double logLikelihood) {
    LawFit fit = fitter(Simulated.read(ReferenceData.external(file))).fit(Family.WEIBULL);
    assertThat(fit.law().shape()).isCloseTo(shape, withinPercentage(1e-4));
    assertThat(fit.law().scale()).isCloseTo(scale, withinPercentage(1e-4));
    assertThat(fit.fit().logLikelihood()).isCloseTo(logLikelihood, within(5e-6));
  }

  @Test
  void limitsUnderDelayedEntry() {
    LawFit fit =
        fitter(Simulated.read(ReferenceData.external("transformers.csv"))).fit(Family.WEIBULL);
    close(fit.shape(LIKELIHOOD_RATIO, 0.05).limits(), 1.099075, 1.911734, 2e-6);
  }

  /** Exact limits, from R's qchisq and qt. */
  @Test
  void theCorrectionComesCloseToExactLimits() {
    // Five failures end the test, after a total time of 40: 80/scale is χ² on 10 degrees.
    Limits scale = fitter("1 2 3 4 5 5+x5").fit(Family.EXPONENTIAL).scale(CORRECTED, 0.05).limits();
    assertThat(scale.lower()).isCloseTo(80 / 20.483177, withinPercentage(0.1));
    assertThat(scale.upper()).isCloseTo(80 / 3.246973, withinPercentage(0.1));
    // Nine units of mean 15 and sum of squares 78: Student's t and χ² on 8 degrees.
    LawFit normal = fitter("10 12 13 14 15 16 17 18 20").fit(Family.NORMAL);
    double variance = 78.0 / 8;
    assertThat(normal.scale(CORRECTED, 0.05).limits().upper() - 15)
        .isCloseTo(2.306004 * Math.sqrt(variance / 9), withinPercentage(1.5));
    assertThat(normal.shape(CORRECTED, 0.05).limits().upper())
        .isCloseTo(Math.sqrt(78 / 2.179731), withinPercentage(1.5));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void limitsOfSurvivalOfQuantilesAndTheTestAgree(Family family) {
    LawFit fit = SWITCHES.fit(family);
    for (LimitMethod method : new LimitMethod[] {CORRECTED, LIKELIHOOD_RATIO}) {
      Limits b10 = fit.quantileLimits(0.1, method, 0.05);
      assertThat(fit.survivalLimits(b10.lower(), method, 0.05).lower())
          .isCloseTo(0.9, within(1e-6));
      assertThat(fit.survivalLimits(b10.upper(), method, 0.05).upper())
          .isCloseTo(0.9, within(1e-6));
      Target target = Target.quantile(family, 0.1, 1);
      assertThat(fit.fit().deviate(target, family.position(b10.lower()), method))
          .isCloseTo(1.959964, within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void unitOfTimeCountsAndOrderDoNotMatter(Family family) {
    for (int seed = 0; seed < 4; seed++) {
      Law truth = new Law(Family.WEIBULL, new double[] {0.5, 2, 5, 50}[seed], 7);
      Observations sample = Simulated.mixed(truth, seed, 25, seed % 2 == 1);
      LawFit fit = fitter(sample).fit(family);
      Limits limits = fit.quantileLimits(0.6, CORRECTED, 0.05);
      for (double unit : new double[] {1e-9, 1, 1e9}) {
        LawFit other = fitter(Simulated.rearranged(sample, age -> age * unit)).fit(family);
        assertThat(other.law().quantile(0.6) / unit)
            .isCloseTo(fit.law().quantile(0.6), withinPercentage(1e-5));
        assertThat(other.quantileLimits(0.6, CORRECTED, 0.05).upper() / unit)
            .isCloseTo(limits.upper(), withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.6, false", "40, false", "2, true"})
  void poolingKeepsTheLikelihood(double shape, boolean intervals) {
    Observations sample =
        Simulated.mixed(new Law(Family.WEIBULL, shape, 7), 1, PooledRows.FEWEST_ROWS, intervals);
    LawFitter fitter = fitter(sample);
    assertThat(fitter.rows().size()).isLessThan(sample.size() / 2);
    for (Family family : new Family[] {Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL}) {
      Fit pooled = fitter.fit(family).fit();
      Fit plain =
          Likelihood.of(sample, family, LocationModel.INTERCEPT, Progress.NONE)
              .maximiseFrom(pooled.estimates());
      assertThat(pooled.logLikelihood()).isCloseTo(plain.logLikelihood(), within(1e-3));
      assertThat(pooled.estimates()).containsExactly(plain.estimates(), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1+ 2+, No unit has failed",
    "1 2+ 3+, One failure",
    "2x3 1+ 2+, tied at one age",
    "0 1 2 3, age 0"
  })
  void noMaximumIsAMessage(String sample, String cause) {
    refused(fitter(sample), cause);
  }

  @Test
  void intervalsWithoutAMaximumAreAMessage() {
    refused(fitter(Simulated.rows(0, 0, 1, 2, 0, 0, 2, 3)), "left-censored");
    refused(fitter(Simulated.rows(0, 0, 5, 2, 0, 5, NEVER, 3)), "may have been at one age");
    refused(
        fitter(Simulated.rows(0, 0, 1, 6, 0, 1, NEVER, 4, 0, 0, 2, 3, 0, 2, NEVER, 7)), "wider");
  }

  /** By hand: scale^k = Σ t^k over the failures, or over −log α if there is none. */
  @Test
  void aKnownShapeNeedsOneFailureOrNone() {
    assertThat(fitter("3 4+").fit(Family.WEIBULL, 2).law().scale()).isCloseTo(5, within(1e-9));
    assertThat(fitter("0 1 2+").fit(Family.EXPONENTIAL).law().scale()).isCloseTo(1.5, within(1e-9));
    assertThat(ZeroFailureBound.of(fitter("1000+x10"), Family.WEIBULL, 2, 0.05).scale())
        .isCloseTo(1827.04, within(0.005));
    assertThat(ZeroFailureBound.of(fitter("1000+x10"), Family.GAMMA, 2, 0.05).survival(1000))
        .isCloseTo(Math.pow(0.05, 0.1), within(1e-10));
  }

  private static void refused(LawFitter fitter, String cause) {
    assertThatThrownBy(() -> fitter.fit(Family.WEIBULL))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining(cause);
  }

  private static void close(Limits limits, double lower, double upper, double tolerance) {
    assertThat(limits.lower()).isCloseTo(lower, within(tolerance));
    assertThat(limits.upper()).isCloseTo(upper, within(tolerance));
  }

  private static LawFitter fitter(String notation) {
    return fitter(Observations.of(Samples.parse(notation)));
  }

  private static LawFitter fitter(Observations sample) {
    return LawFitter.of(sample, Progress.NONE);
  }
}
