package org.residua.analysis.ageing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.analysis.input.InputRules;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;

/** Expected values are from R survival 3.5-3: survfit's curve, and the statistics by integrate. */
class AgeingAnalysisTest {
  private static Outcome run(InputRules input, TextTable table) {
    CalibrationOptions quick = new CalibrationOptions().resamples(499);
    return Outcome.of(new AgeingOptions().calibration(quick).analysis(input), table);
  }

  private static void assertStatistics(Outcome outcome, double ifr, double nbue, double dmrl) {
    assertThat(outcome.numbers("tests", "Statistic"))
        .containsExactly(new double[] {ifr, ifr, nbue, nbue, dmrl, dmrl}, within(1e-10));
  }

  private static List<Boolean> findings(Outcome outcome) {
    return outcome.column("tests", "Conclusion").stream()
        .map(text -> text.toString().startsWith("Evidence"))
        .toList();
  }

  @Test
  void theCombinedAluminiumSampleAgesInEveryWay() {
    Outcome outcome =
        run(
            InputRules.time("strength")
                .sample("sample")
                .residualValue("residual")
                .t0(30000.0)
                .build(),
            TextTable.of(ReferenceData.example("aluminium.csv")));
    assertStatistics(outcome, 0.3855606863, 0.4050357519, 0.2802546886);
    assertThat(findings(outcome)).containsExactly(true, false, true, false, true, false);
    double[] totalTime = outcome.numbers("ttt", "Total time");
    assertThat(totalTime[totalTime.length - 1]).isCloseTo(30854.09402, within(5e-6));
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.report().plot().get().isEmpty()).isFalse();
  }

  @Test
  void airConditioning() {
    Outcome outcome =
        run(
            InputRules.time("hours").build(),
            TextTable.of(ReferenceData.external("air-conditioning.csv")));
    assertStatistics(outcome, -0.08042327460, -0.04863375525, -0.04926787707);
  }

  @Test
  void transformersAreTestedWhereEnoughAreAtRisk() {
    Outcome outcome =
        run(
            InputRules.time("time").event("event").entry("entry").build(),
            TextTable.of(ReferenceData.external("transformers.csv")));
    assertStatistics(outcome, -0.00378353771, 0.03304449239, -0.05867432109);
    assertThat(outcome.numbers("tests", "Tau")).containsOnly(56);
    assertThat(outcome.notes()).contains("after age 56", "1 of the 55 failures");
    assertThat(outcome.column("tests", "Conclusion").get(0).toString())
        .contains("No evidence", "ages 0 to 56", "does not rule it out");
  }

  @Test
  void aMixtureGivesTheDuals() {
    Outcome outcome =
        run(
            Outcome.ALL_ROLES,
            TextTable.of(Samples.parse("1x9 2x8 3x6 4x5 6x3 9x2 14 25 40 70 110 200 350 600")));
    assertThat(findings(outcome)).containsExactly(false, true, false, true, false, true);
  }

  /** No failure for a long time, then many, then a long tail. */
  @Test
  void findingsThatPointBothWaysAreFlagged() {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < 200; unit++) {
      sample.add(3 + Math.pow(-Math.log1p(-(unit + 0.5) / 200), 2), true);
    }
    assertThat(run(Outcome.ALL_ROLES, TextTable.of(sample.build())).warnings())
        .contains("point both ways");
  }

  @Test
  void rowOrderCountsAndTheUnitOfTimeChangeNothing() {
    Lifetimes sample = Samples.random(3, 60, true);
    Outcome counted = run(Outcome.ALL_ROLES, TextTable.of(sample));
    Outcome repeated = run(Outcome.ALL_ROLES, TextTable.of(Samples.rearranged(sample, 1, 1e5 / 7)));
    assertThat(repeated.numbers("tests", "P-value"))
        .containsExactly(counted.numbers("tests", "P-value"));
    assertThat(repeated.numbers("ttt", "Scaled total time"))
        .containsExactly(counted.numbers("ttt", "Scaled total time"), within(1e-12));
  }
}
