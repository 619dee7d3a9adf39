package org.residua.core.mcf;

import java.util.Arrays;
import org.residua.core.StandardNormal;
import org.residua.core.Ties;

/**
 * Laplace's test that repairs come at a steady rate, with a robust variance. A unit's score is the
 * sum of its repairs' distances from the middle of the stretch in which they fell, each times its
 * cost. So it is compared only with itself, and units may differ in their rates.
 *
 * @param z the sum of the scores over the root of their sum of squares; above 0 if the rate rises
 * @param units how many have a score
 */
public record TrendTest(double z, int units) {
  /**
   * Tests a fleet. Repairs at either end of a stretch are left out: one may have ended the record,
   * and the periods between the ends lie evenly about the middle however ages were rounded.
   */
  public static TrendTest of(RepairHistory history) {
    double[] scores = new double[history.weights.length];
    double longest = history.watched().largestTime();
    for (int repair = 0; repair < history.ages.length; repair++) {
      double age = history.ages[repair];
      double from = history.from[history.stretches[repair]];
      double to = history.to[history.stretches[repair]];
      double middle = from + (to - from) / 2;
      if (Ties.before(from, age) && Ties.before(age, to) && !Ties.tied(age, middle)) {
        scores[history.unitOf(repair)] += history.amounts[repair] * ((age - middle) / longest);
      }
    }
    return new TrendTest(
        Arrays.stream(scores).sum() / Math.sqrt(Arrays.stream(scores).map(x -> x * x).sum()),
        (int) Arrays.stream(scores).filter(score -> score != 0).count());
  }

  /** The two-sided p-value; NaN with fewer than two units, which show no spread. */
  public double pValue() {
    return units < 2 || Double.isNaN(z) ? Double.NaN : StandardNormal.twoSidedTail(z);
  }

  /** Whether so few units can show a trend at all: z cannot exceed the root of their number. */
  public boolean canRejectAt(double significanceLevel) {
    return units > 1 && Math.sqrt(units) > StandardNormal.criticalValue(significanceLevel);
  }
}
