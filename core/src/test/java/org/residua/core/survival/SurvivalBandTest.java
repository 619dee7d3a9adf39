package org.residua.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.random.Draws;

/** Expected values are from the R package km.ci, whose tables have four decimals. */
class SurvivalBandTest {
  private final SurvivalCurve switches = SurvivalCurve.of(RiskTable.of(ReferenceData.switches()));

  @ParameterizedTest
  @CsvSource({"0.1, 0.6825", "0.2, 0.9269", "0.4, 1.1976", "0.6, 1.3211", "0.999999, 1.3581"})
  void hallWellnerCriticalValues(double end, double expected) {
    assertThat(BrownianBridge.supremumCriticalValue(end, 0.05)).isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.2, 2.8704", "0.1, 0.6, 2.8826", "0.2, 0.9, 2.9867"})
  void equalPrecisionCriticalValues(double a, double b, double expected) {
    assertThat(BrownianBridge.standardisedCriticalValue(b * (1 - a) / (a * (1 - b)), 0.05))
        .isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-4, 0.05, 0.5, 0.9, 0.9999})
  void criticalValuesExistAtAnyLevelAndGrowWithTheRange(double level) {
    double shorter = 0;
    for (double end : new double[] {1e-15, 1e-6, 0.01, 0.3, 0.7}) {
      double value = BrownianBridge.supremumCriticalValue(end, level);
      assertThat(value).isGreaterThan(shorter);
      shorter = value;
    }
    assertThat(BrownianBridge.supremumCriticalValue(Math.nextDown(1.0), level))
        .isGreaterThan(0.999 * shorter);
    assertThat(BrownianBridge.standardisedCriticalValue(1e30, level)).isBetween(1.0, 12.0);
  }

  @Test
  void hallWellnerOnTheSwitches() {
    SurvivalBand band = SurvivalBand.hallWellner(switches, 0.05);
    Limits limits = band.at(switches.table().indexAt(2.5));
    assertThat(limits.lower()).isCloseTo(0.2842026, within(2e-5));
    assertThat(limits.upper()).isCloseTo(0.8522096, within(2e-5));
    assertThat(switches.table().time(band.lastIndex())).isEqualTo(3.017);
    assertThat(band.at(band.lastIndex() + 1)).isEqualTo(Limits.MISSING);
  }

  @Test
  void equalPrecisionOnTheSwitches() {
    // km.ci's "epband" at 2.5 reaches 0.3319033/0.1035181 = 3.2062 standard errors. It interpolates
    // linearly between table columns 0.02 apart, which costs it the third decimal.
    SurvivalBand band = SurvivalBand.equalPrecision(switches, 0.05);
    assertThat(band.criticalValue()).isCloseTo(3.2062, within(5e-3));
    // By hand from R's S and standard error: arcsin √S ± c · 0.1035181 / (2 √(S (1 − S))).
    double angle = Math.asin(Math.sqrt(0.568206091));
    double reach = band.criticalValue() * 0.103518098 / 2 / Math.sqrt(0.568206091 * 0.431793909);
    Limits limits = band.at(switches.table().indexAt(2.5));
    assertThat(limits.lower()).isCloseTo(Math.pow(Math.sin(angle - reach), 2), within(1e-8));
    assertThat(limits.upper()).isCloseTo(Math.pow(Math.sin(angle + reach), 2), within(1e-8));
    assertThat(band.at(switches.firstFailure() - 1)).isEqualTo(Limits.MISSING);
  }

  @Test
  void aCompleteSampleIsTrustedToTheEndButNotAThinnedOne() {
    SurvivalBand complete = SurvivalBand.hallWellner(Samples.curve("1 2 3 4 5"), 0.05);
    assertThat(complete.lastTrustedIndex()).isEqualTo(3);
    SurvivalBand thinned = SurvivalBand.hallWellner(Samples.curve("1x10 2+x87 3 4 5+"), 0.05);
    assertThat(thinned.lastTrustedIndex()).isEqualTo(1);
    assertThat(thinned.lastIndex()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1+ 2+", "3 3 3"})
  void needsAFailureThatOthersOutlive(String sample) {
    assertThatThrownBy(() -> SurvivalBand.hallWellner(Samples.curve(sample), 0.05))
        .isInstanceOf(NotEstimableException.class);
  }

  /** Kolmogorov's law: uniroot on sqrt(2 pi)/k exp(-pi^2/(8 k^2)) = 1e-6 in R. */
  @Test
  void aSignificanceLevelNearOneHasItsCriticalValue() {
    assertThat(BrownianBridge.supremumCriticalValue(0.999999, 0.999999))
        .isCloseTo(0.27754, within(1e-4));
  }

  /**
   * In large samples the bootstrap tends to Hall and Wellner's k. Its Monte Carlo error is 0.02.
   */
  @Test
  void aLargeSampleIsResampledInBlocks() {
    SplittableRandom random = new SplittableRandom(1);
    Lifetimes.Builder rows = Lifetimes.builder();
    for (int unit = 0; unit < 2 * BootstrapDistance.MOST_CELLS; unit++) {
      double life = Draws.exponential(random);
      rows.add(unit % 2 * 0.5, unit % 2 * 0.5 + Math.min(life, 1), life < 1, 1);
    }
    Lifetimes sample = rows.build();
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample));
    assertThat(FailureBlocks.of(curve.table(), curve.table().size() - 1).size())
        .isBetween(256, 1000);
    assertThat(SurvivalBand.bootstrap(curve, sample, 0.05, 1999, 1, Progress.NONE).criticalValue())
        .isCloseTo(SurvivalBand.hallWellner(curve, 0.05).criticalValue(), within(0.06));
  }
}
