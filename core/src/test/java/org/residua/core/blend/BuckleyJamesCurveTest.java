package org.residua.core.blend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.survival.SurvivalCurve;

class BuckleyJamesCurveTest {
  @Test
  void leavesTwentyNineOfTheFortySwitches() {
    // The definition, evaluated directly in R.
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(ReferenceData.switches()));
    assertEquals(0.725, BuckleyJamesCurve.of(curve).survivalAt(2.5), 1e-15);
  }

  @Test
  void stepsAtTheReplacedTime() {
    // By hand: the unit censored at 2 fails at 3 or 4 alike, so it counts as 3.5.
    BuckleyJamesCurve curve = BuckleyJamesCurve.of(Samples.curve("1 2+ 3 4"));
    assertEquals(4, curve.size());
    assertEquals(3.5, curve.time(2));
    assertEquals(0.75, curve.survivalAt(2.9));
    assertEquals(0.5, curve.survivalAt(3.4));
    assertEquals(0.25, curve.survivalAt(3.5));
  }

  @Test
  void movesEveryUnitOfAnAllCensoredSampleToTheLargestTime() {
    BuckleyJamesCurve curve = BuckleyJamesCurve.of(Samples.curve("1+ 2+ 3+"));
    assertEquals(1, curve.size());
    assertEquals(1, curve.survivalAt(2.99));
    assertEquals(0, curve.survivalAt(3));
    assertEquals(0, BuckleyJamesCurve.of(Samples.curve("")).size());
  }

  @Test
  void equalsThePlainDefinition() {
    for (int seed = 0; seed < 50; seed++) {
      Lifetimes sample = Samples.random(seed, 1 + seed, false);
      SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample));
      BuckleyJamesCurve fast = BuckleyJamesCurve.of(curve);
      for (double age = 0.000123; age < 5; age += 0.037) {
        long beyond = 0;
        for (int row = 0; row < sample.rows(); row++) {
          double time = sample.time(row);
          beyond +=
              (sample.failed(row) ? time : replaced(curve, time)) > age ? sample.count(row) : 0;
        }
        assertEquals((double) beyond / sample.units(), fast.survivalAt(age), 1e-15);
      }
    }
  }

  private static double replaced(SurvivalCurve curve, double censored) {
    RiskTable table = curve.table();
    double area = 0;
    for (int index = table.indexAt(censored); index < table.size() - 1; index++) {
      area += curve.survival(index) * (table.time(index + 1) - table.time(index));
    }
    return censored + area / curve.survivalAt(censored);
  }

  @Test
  void takesUnitsThatAllEnterAtOneAge() {
    assertEquals(0.5, BuckleyJamesCurve.of(Samples.curve("(1,2] (1,3]")).survivalAt(2));
  }

  @Test
  void isNotDefinedUnderDelayedEntry() {
    assertThrows(NotEstimableException.class, () -> BuckleyJamesCurve.of(Samples.curve("1 (1,2]")));
  }
}
