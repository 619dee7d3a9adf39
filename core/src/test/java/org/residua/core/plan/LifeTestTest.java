package org.residua.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeTestTest {
  private static final LifetimeLaw WEIBULL = new LifetimeLaw(LifetimeFamily.WEIBULL, 2, 1);
  private static final LifetimeLaw EXPONENTIAL = new LifetimeLaw(LifetimeFamily.EXPONENTIAL, 1, 1);

  @Test
  void fiveResidualUnitsCutTheRiskOfTwentyByOverFifteenPercent() {
    // Kvam, Singh and Tiwari, below Figure 1; the digits are Corollary 2.2 (e) evaluated directly.
    LifeTest test = new LifeTest(WEIBULL, WEIBULL.quantile(0.2), 20, 5, 0, 0);
    assertThat(ExactVariance.of(test).relativeRisk()).isCloseTo(0.84798, within(5e-6));
  }

  /** Section 4 of the paper. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.1, 0.0524", "0.5, 0.2246", "1, 0.3789", "2, 0.5700", "5, 0.7932"})
  void censorsThePapersShares(double rate, double share) {
    assertThat(new LifeTest(WEIBULL, 0.5, 20, 20, 0, rate).residualShareCensored())
        .isCloseTo(share, within(5e-5));
  }

  /** From R: integrate() over time, with dweibull, dlnorm and dgamma. */
  @ParameterizedTest
  @CsvSource({
    "WEIBULL, 2, 1, 0.0040722448898, 0.56999530979",
    "WEIBULL, 0.7, 2, 0.00640821276653, 0.814217497237",
    "LOGNORMAL, 0.4, 1, 0.00525897771426, 0.611565952878",
    "GAMMA, 3.5, 0.25, 0.00372046825287, 0.544805972891"
  })
  void agreesWithRunderCensoring(
      LifetimeFamily family, double shape, double scale, double variance, double share) {
    LifeTest test = new LifeTest(new LifetimeLaw(family, shape, scale), 0.5, 30, 50, 0.3, 2);
    assertThat(AsymptoticVariance.of(test).at(0.2, 0.7, 1.2)[2]).isCloseTo(variance, within(1e-12));
    assertThat(test.residualShareCensored()).isCloseTo(share, within(1e-10));
  }

  @Test
  void theAsymptoticRiskAgreesWithADoubleIntegralInR() {
    LifeTest test = new LifeTest(WEIBULL, 0.5, 30, 50, 0.3, 2);
    assertThat(AsymptoticVariance.of(test).risk()).isCloseTo(0.00408201276524, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(LifetimeFamily.class)
  void withoutCensoringTheAsymptoticVarianceIsEquation36AtEveryShape(LifetimeFamily family) {
    for (double shape : new double[] {family.smallestShape(), 1, family.largestShape()}) {
      LifetimeLaw law = new LifetimeLaw(family, shape, 300);
      assertThat(law.failed(law.quantile(1e-9))).isCloseTo(1e-9, withinPercentage(1e-7));
      LifeTest test = new LifeTest(law, law.quantile(0.2), 10, 30, 0, 0);
      // F(t) = 0.6, so G0(t) = 0.5; ρ = 1/4.
      double expected = 0.24 / 0.25 * (1 - 0.5 / 0.6 * 0.75 / (0.75 + 0.25 * 0.8)) / 40;
      assertThat(AsymptoticVariance.of(test).at(law.quantile(0.6))[0])
          .isCloseTo(expected, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.01, 1, 300, 1e7})
  void integralsHoldHoweverFastCensoringIs(double rate) {
    // By hand for the exponential law: λ/(1 + λ), and S² (exp((1 + λ)t) − 1)/(m (1 + λ)).
    LifeTest test = new LifeTest(EXPONENTIAL, 3, 10, 0, rate, rate);
    assertThat(test.residualShareCensored()).isCloseTo(rate / (1 + rate), withinPercentage(1e-7));
    assertThat(test.conventionalShareCensored())
        .isCloseTo(rate / (1 + rate), withinPercentage(1e-7));
    double age = 20 / (1 + rate);
    assertThat(AsymptoticVariance.of(test).at(age)[0])
        .isCloseTo(Math.exp(-2 * age) * Math.expm1(20) / 10 / (1 + rate), withinPercentage(1e-7));
  }

  @Test
  void theExactVarianceOfOneAndOneUnit() {
    // By hand: S(t0) = 1/2 and S(t) = 1/4, so the estimate is 1/2 or 1 with chances 1/4 and 1/8.
    ExactVariance exact = ExactVariance.of(new LifeTest(EXPONENTIAL, Math.log(2), 1, 1, 0, 0));
    assertThat(exact.at(Math.log(4))).isCloseTo(1.0 / 16 + 1.0 / 8 - 1.0 / 16, within(1e-15));
    assertThat(exact.conventionalAt(Math.log(4))).isCloseTo(3.0 / 16, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0.5", "7, 3, 0.001", "20, 40, 0.9", "3000, 10, 0.3", "50, 5, 0.999999"})
  void theRelativeRiskEqualsThePlainBinomialSum(int m, int n, double failed) {
    BinomialDistribution early = new BinomialDistribution(null, m, failed);
    double sum = 0;
    for (int s = 0; s <= m; s++) {
      sum += early.probability(s) * (m - s) * (m - s) / (m + n - s);
    }
    LifeTest test = new LifeTest(WEIBULL, WEIBULL.quantile(failed), m, n, 0, 0);
    assertThat(ExactVariance.of(test).relativeRisk())
        .isCloseTo(failed * (2 - failed) + (1 - failed) * sum / m, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(longs = {3_999_000, 4_001_000, 20_000_000_000L})
  void largeTestsApproachTheLimitFromEitherFormula(long units) {
    // By hand at F(t0) = 1/2 and m = n: 3/4 + (1/6 + 2/(27 m))/2, to second order.
    LifeTest test = new LifeTest(EXPONENTIAL, Math.log(2), units, units, 0, 0);
    assertThat(ExactVariance.of(test).relativeRisk())
        .isCloseTo(0.75 + (1.0 / 6 + 2.0 / 27 / units) / 2, within(1e-12));
  }

  @Test
  void residualUnitsFromAgeZeroAreConventionalOnes() {
    ExactVariance exact = ExactVariance.of(new LifeTest(WEIBULL, 0, 10, 30, 0, 0));
    assertThat(exact.relativeRisk()).isCloseTo(0.25, within(1e-15));
    assertThat(exact.at(1)).isCloseTo(exact.conventionalAt(1) / 4, within(1e-15));
  }

  @Test
  void meansFollowTheTextbookFormulas() {
    assertThat(WEIBULL.mean()).isCloseTo(Math.sqrt(Math.PI) / 2, within(1e-14));
    assertThat(new LifetimeLaw(LifetimeFamily.GAMMA, 3.5, 0.25).mean()).isEqualTo(0.875);
    assertThat(new LifetimeLaw(LifetimeFamily.LOGNORMAL, 2, 3).mean())
        .isCloseTo(3 * Math.exp(2), within(1e-13));
  }

  @Test
  void refusesATestThatCannotBeRun() {
    assertThatIllegalArgumentException().isThrownBy(() -> new LifeTest(WEIBULL, 0.5, 0, 5, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new LifeTest(WEIBULL, 50, 5, 5, 0, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new LifetimeLaw(LifetimeFamily.EXPONENTIAL, 2, 1));
  }
}
