package org.residua.core.blend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.residua.core.Lifetimes;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.survival.SurvivalCurve;

class BlendedCurveTest {
  private static BlendedCurve blend(Lifetimes sample, double weight) {
    return BlendedCurve.of(SurvivalCurve.of(RiskTable.of(sample)), weight);
  }

  @Test
  void agreesWithRonTheSwitches() {
    // R survival 3.5-3: survfit, and survfit(stype = 2, ctype = 2) for Nelson.
    BlendedCurve curve = blend(ReferenceData.switches(), BlendedCurve.DEFAULT_WEIGHT);
    int index = curve.table().indexAt(2.5);
    assertEquals(0.5682061, curve.kaplanMeier().survival(index), 5e-8);
    assertEquals(0.5775024, curve.nelson(index), 5e-8);
    assertEquals(0.5737839, curve.survival(index), 5e-8);
  }

  @Test
  void tiedFailuresLeaveTheRiskSetOneByOne() {
    // By hand: exp(−1/4 − 1/3), not exp(−2/4).
    assertEquals(0.5580351, blend(Samples.parse("1 1 2 3+"), 0.4).nelson(0), 5e-8);
  }

  @Test
  void weightsOneAndZeroGiveTheTwoCurves() {
    Lifetimes sample = Samples.parse("1 2+ 3 4+");
    assertEquals(0.375, blend(sample, 1).survival(2));
    assertEquals(Math.exp(-0.75), blend(sample, 0).survival(2), 1e-15);
    // Greenwood by hand: 0.375 √(1/12 + 1/2).
    assertEquals(0.2864110, blend(sample, 1).standardError(2), 5e-8);
  }

  @Test
  void staysAboveZeroWithoutAStandardErrorWhenTheLastUnitFails() {
    BlendedCurve curve = blend(Samples.parse("5"), 0.4);
    assertEquals(1, curve.survival(-1));
    assertEquals(0.6 * Math.exp(-1), curve.survival(0), 1e-15);
    assertTrue(Double.isNaN(curve.standardError(0)));
  }

  @Test
  void equalsThePlainSumOverSingleUnits() {
    for (int seed = 0; seed < 40; seed++) {
      Lifetimes sample = Samples.random(seed, seed < 36 ? 1 + seed : 3000, seed % 2 == 0);
      assertNelsonByDefinition(blend(sample, 0.4));
    }
    assertNelsonByDefinition(blend(Samples.parse("1x65 2x64 3x100000 4x70 5x30"), 0.4));
    assertNelsonByDefinition(blend(Samples.parse("1x200"), 0.4));
  }

  private static void assertNelsonByDefinition(BlendedCurve curve) {
    RiskTable table = curve.table();
    double hazard = 0;
    for (int index = 0; index < table.size(); index++) {
      for (long unit = 0; unit < table.events(index); unit++) {
        hazard += 1.0 / (table.atRisk(index) - unit);
      }
      assertEquals(1, curve.nelson(index) / Math.exp(-hazard), 1e-12);
    }
  }

  @Test
  void billionsOfUnitsCostNoMoreThanTheirRows() {
    BlendedCurve curve = blend(Samples.parse("1x10000000000 2x10000000000"), 0.4);
    // H(2n) − H(n) = log 2 − 1/(4n), and H(2n) = log 2n + Euler's constant, to this precision.
    assertEquals(0.5 * (1 + 0.25e-10), curve.nelson(0), 1e-15);
    assertEquals(Math.exp(-0.5772156649), curve.nelson(1) * 2e10, 1e-9);
  }

  @Test
  void refusesAWeightOutsideZeroToOne() {
    assertThrows(IllegalArgumentException.class, () -> blend(Samples.parse("1"), 1.1));
    assertThrows(IllegalArgumentException.class, () -> blend(Samples.parse("1"), Double.NaN));
  }
}
