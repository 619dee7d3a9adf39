package org.residua.analysis.aft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.analysis.Analysis;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.regression.CovariateKind;
import org.residua.analysis.regression.Covariates;
import org.residua.analysis.regression.Fleet;
import org.residua.core.ReferenceData;
import org.residua.core.fit.LimitMethod;
import org.residua.core.law.Family;
import org.residua.core.regression.ChiSquare;

/** Expected values are from survreg of R's survival 3.5-3, unless another source is named. */
class AftAnalysisTest {
  private static final Covariates MAKE_AND_LOAD =
      Fleet.covariates("make").with(CovariateKind.POWER, List.of("load"));
  private static final Covariates HEAT =
      Covariates.NONE.with(CovariateKind.ARRHENIUS, List.of("celsius"));

  private static Outcome run(AftOptions options, TextTable table) {
    return Outcome.of(options.analysis(Fleet.RULES), table);
  }

  private static AftOptions options(
      Covariates covariates, Family family, LimitMethod limits, String... use) {
    return new AftOptions(covariates, family, List.of(use), List.of(0.5, 0.1), limits, 0.05);
  }

  private static AftOptions weibull(Covariates covariates, String... use) {
    return options(covariates, Family.WEIBULL, LimitMethod.CORRECTED, use);
  }

  private static void assertFit(Outcome outcome, double... coefficientsScaleAndLikelihood) {
    double[] found =
        DoubleStream.concat(
                DoubleStream.of(outcome.numbers("coefficients", "Coefficient")),
                DoubleStream.of(
                    outcome.number("summary", "Scale"),
                    outcome.number("summary", "Log-likelihood")))
            .toArray();
    assertThat(found).containsExactly(coefficientsScaleAndLikelihood, within(1e-6));
  }

  @Test
  void agreesWithSurvregOnACategoryAndAPowerLaw() {
    Outcome outcome =
        run(
            options(MAKE_AND_LOAD, Family.WEIBULL, LimitMethod.WALD, "load=0.5", "make=B"),
            Fleet.table());

    assertThat(outcome.column("coefficients", "Term"))
        .containsExactly("Intercept", "make: B vs A", "make: C vs A", "load (power)");
    assertFit(
        outcome, 3.0947807, 0.5411700, 0.2619319, -1.0959415, Math.exp(-0.8301687), -33.6790807);
    assertThat(outcome.numbers("coefficients", "Std error"))
        .containsExactly(new double[] {0.3374820, 0.3761299, 0.3569415, 0.3428102}, within(1e-6));
    assertThat(Math.log(outcome.numbers("quantiles", "Lower")[0]))
        .isCloseTo(3.4144939625 - 1.959964 * 0.66535995151, within(1e-6));
    assertThat(outcome.number("summary", "P-value"))
        .isCloseTo(ChiSquare.ofGain(38.461056508 - 33.679080719, 3).pValue(), within(1e-8));
    assertThat(outcome.column("quantiles", "Conditions")).containsOnly("make = B, load = 0.5");
    assertThat(outcome.column("quantiles", "Extrapolated")).containsOnly(true);
    assertThat(outcome.report().plot().get().title()).isEqualTo("Life against stress");
  }

  @ParameterizedTest
  @CsvSource({
    "LOGNORMAL, -13.8575035, 0.8552581, 0.5967875, -148.5373062",
    "WEIBULL, -13.3530032, 0.8379391, 0.3254443, -146.2542961",
    "LOGLOGISTIC, -13.2654696, 0.8305216, 0.2839821, -147.0394698",
    "EXPONENTIAL, -16.3465286, 0.9765017, 1, -155.3333974"
  })
  void theMotorsUnderEachLaw(
      Family family, double intercept, double energy, double scale, double logLikelihood) {
    Outcome outcome =
        run(
            options(HEAT, family, LimitMethod.CORRECTED, "celsius=130"),
            TextTable.of(ReferenceData.external("motors.csv")));

    assertFit(outcome, intercept, energy, scale, logLikelihood);
    assertThat(outcome.warnings().contains("fits clearly better")).isEqualTo(!family.hasShape());
    if (family == Family.LOGNORMAL) {
      assertThat(outcome.numbers("quantiles", "Quantile"))
          .containsExactly(new double[] {21937.66, 47135.13}, within(0.01));
      assertThat(outcome.notes()).contains("the scatter differs between stress levels");
    }
  }

  @Test
  void takesFailuresKnownOnlyToAnInterval() {
    TextTable inspected =
        Fleet.with(
            "lower,upper",
            row -> {
              int found = (Integer.parseInt(row[0]) + 1) / 2 * 2;
              return row[1].equals("1") ? (found - 2) + "," + found : row[0] + ",";
            });
    Analysis analysis =
        new AftOptions(Fleet.covariates("load"), Family.LOGNORMAL)
            .analysis(InputRules.interval("lower", "upper").build());

    assertFit(Outcome.of(analysis, inspected), 3.2449172, -0.4043309, 0.6065884, -26.4655838);
  }

  /** From R's optim on the likelihood written out, since survreg takes no delayed entry. */
  @Test
  void takesDelayedEntry() {
    TextTable late =
        Fleet.with("entry", row -> row[4].equals("s") ? Integer.parseInt(row[0]) / 2 : 0);
    Analysis analysis =
        weibull(Fleet.covariates("load")).analysis(Fleet.rules().entry("entry").build());

    assertFit(Outcome.of(analysis, late), 3.3879457, -0.3861970, Math.exp(-0.6568471), -31.8831965);
  }

  @Test
  void neitherCountsNorScaleNorOffsetChangeTheLimits() {
    Outcome repeated = run(weibull(Fleet.covariates("load")), Fleet.table("9,1,C,1,s"));
    for (double scale : new double[] {1e-9, 1, 1e9}) {
      TextTable table =
          Fleet.with(
              "n,x",
              row ->
                  (row[0].equals("9") && row[2].equals("C") ? "2," : "1,")
                      + (Integer.parseInt(row[3]) + 1e4) * scale);

      Outcome moved =
          Outcome.of(
              weibull(Fleet.covariates("x")).analysis(Fleet.rules().count("n").build()), table);

      assertThat(moved.numbers("quantiles", "Lower"))
          .containsExactly(repeated.numbers("quantiles", "Lower"), within(1e-5));
      assertThat(moved.numbers("coefficients", "Coefficient upper")[1] * scale)
          .isCloseTo(repeated.numbers("coefficients", "Coefficient upper")[1], within(1e-6));
    }
  }

  /** By hand in R, from the sums of squares of the log lives and their normal-theory means. */
  @Test
  void testsEqualScaleAndTheRelationAcrossLevels() {
    int[] lives = {90, 140, 200, 310, 40, 55, 61, 95, 8, 21, 30, 70};
    Stream<String> rows = IntStream.range(0, 12).mapToObj(i -> lives[i] + ",1," + (1 << i / 4));
    TextTable table =
        TextTable.of(Stream.concat(Stream.of("time,event,volts"), rows).toArray(String[]::new));
    Covariates volts = Covariates.NONE.with(CovariateKind.POWER, List.of("volts"));

    Outcome outcome = run(new AftOptions(volts, Family.LOGNORMAL), table);

    assertThat(outcome.number("summary", "Equal scale p-value"))
        .isCloseTo(Math.exp(-2.1972490772 / 2), within(1e-7));
    assertThat(outcome.number("summary", "Relation p-value")).isCloseTo(0.8691116, within(1e-6));
    assertThat(outcome.notes()).contains("volts = 1 (the lowest tested)");
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void wholeYearsThatAreFittedAsExactAreDoubted() {
    TextTable years =
        TextTable.of(
            "time,event,n,x",
            "1,1,300,0",
            "2,1,400,0",
            "3,1,200,0",
            "3,0,100,0",
            "1,1,500,1",
            "2,1,350,1",
            "3,1,120,1",
            "3,0,30,1");
    Analysis analysis = weibull(Fleet.covariates("x")).analysis(Fleet.rules().count("n").build());

    assertThat(Outcome.of(analysis, years).warnings()).contains("multiples of 1", "--lower");
  }

  @Test
  void aLevelWithoutFailuresIsAMessageAndNoNumber() {
    Outcome outcome =
        run(weibull(Fleet.covariates("make")), Fleet.table("10,0,D,1,n", "18,0,D,2,n"));

    assertThat(outcome.warnings()).contains("\"make: D vs A\" runs to infinity");
    assertThat(outcome.column("coefficients", "Coefficient")).hasSize(4).containsOnlyNulls();
    assertThat(outcome.column("quantiles", "Quantile")).containsOnlyNulls();
  }

  @Test
  void oneTestedTemperatureSaysNothingOfAnother() {
    Outcome outcome = run(weibull(HEAT, "celsius=40"), Fleet.with("celsius", row -> 120));

    assertThat(outcome.column("quantiles", "Quantile")).containsOnlyNulls();
    assertThat(outcome.warnings()).contains("say nothing of life at celsius = 40");
  }

  @Test
  void withoutAStressThePlotShowsTheTimeRatios() {
    assertThat(run(weibull(Fleet.covariates("make")), Fleet.table()).report().plot().get().title())
        .isEqualTo("Time ratios");
  }

  @Test
  void impossibleStressesAreRefused() {
    assertThatThrownBy(() -> run(weibull(MAKE_AND_LOAD), Fleet.table("6,1,A,0,n")))
        .hasMessageContainingAll("\"load\"", "not above 0");
    assertThatThrownBy(() -> run(weibull(HEAT), Fleet.with("celsius", row -> -300)))
        .hasMessageContaining("absolute zero");
    assertThatThrownBy(() -> run(weibull(MAKE_AND_LOAD, "load=low"), Fleet.table()))
        .hasMessageContainingAll("conditions of use", "\"low\"");
    assertThatThrownBy(() -> run(weibull(MAKE_AND_LOAD, "load=1", "load=2"), Fleet.table()))
        .hasMessageContaining("twice");
  }

  @Test
  void anOutlyingCovariateGivesNoFalseEffect() {
    String[] lines = new String[41];
    Arrays.setAll(
        lines,
        i ->
            (10 + i * 37 % 101)
                + ","
                + Math.min(1, i % 5)
                + ","
                + (i == 1 ? 9999 : 40 + i * 7 % 31));
    lines[0] = "time,event,age";
    Outcome outcome = run(weibull(Fleet.covariates("age")), TextTable.of(lines));

    assertThat(outcome.numbers("coefficients", "P-value")[1]).isCloseTo(0.3698356824, within(1e-6));
    assertThat(outcome.warnings()).contains("In column \"age\", the value 9999");
    assertThat(outcome.notes()).contains("without the correction");
  }

  @Test
  void twoOutliersWithLikeLivesGiveNoFalseEffect() {
    String[] lines = new String[41];
    Arrays.setAll(
        lines,
        i ->
            (i < 3 ? 70 + i : 10 + i * 37 % 101)
                + ","
                + Math.min(1, i % 5)
                + ","
                + (i < 3 ? 9999 : 40 + i * 7 % 31));
    lines[0] = "time,event,age";
    Outcome outcome = run(weibull(Fleet.covariates("age")), TextTable.of(lines));

    assertThat(outcome.numbers("coefficients", "P-value")[1]).isCloseTo(0.8398534076, within(1e-6));
    assertThat(outcome.warnings()).contains("the value 9999");
  }
}
