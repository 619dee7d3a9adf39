package org.residua.core.blend;

import java.util.Arrays;
import org.residua.core.Bisection;
import org.residua.core.NotEstimableException;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.survival.SurvivalCurve;

/**
 * The Buckley-James type curve of Lee, Cha and Jang, section 2. Each censored time C is replaced by
 * C + (area under S from C to the largest time)/S(C), and the curve is the share of the resulting
 * times beyond an age. The paper counts those at or beyond it; this curve is right-continuous like
 * the others. Immutable.
 */
public final class BuckleyJamesCurve {
  private final double[] times;
  private final double[] survival;

  private BuckleyJamesCurve(SurvivalCurve curve) {
    RiskTable table = curve.table();
    double[] replaced = replacedTimes(curve);
    double[] stepTimes = new double[2 * table.size()];
    double[] shares = new double[stepTimes.length];
    int steps = 0;
    long beyond = table.units();
    // The expected lifetime given survival to C never falls with C, so two sorted lists merge.
    for (int failure = 0, censoring = 0; beyond > 0; ) {
      boolean isFailure =
          failure < table.size()
              && (censoring == table.size() || table.time(failure) <= replaced[censoring]);
      double time = isFailure ? table.time(failure) : replaced[censoring];
      long units = isFailure ? table.events(failure++) : table.censored(censoring++);
      if (units > 0) {
        if (steps == 0 || Ties.before(stepTimes[steps - 1], time)) {
          stepTimes[steps++] = time;
        }
        beyond -= units;
        shares[steps - 1] = (double) beyond / table.units();
      }
    }
    times = Arrays.copyOf(stepTimes, steps);
    survival = Arrays.copyOf(shares, steps);
  }

  /**
   * The curve whose replacements come from the given product-limit curve.
   *
   * @throws NotEstimableException if the units did not all come under observation at one age
   */
  public static BuckleyJamesCurve of(SurvivalCurve curve) {
    if (!curve.table().entries().areAtOneAge()) {
      throw new NotEstimableException(
          "It is not defined under delayed entry, because it counts all units as observed from the"
              + " same age.");
    }
    return new BuckleyJamesCurve(curve);
  }

  /** The number of steps. */
  public int size() {
    return times.length;
  }

  /** The time of a step: a failure time or a replaced one. They ascend. */
  public double time(int step) {
    return times[step];
  }

  /** The curve from that step until the next; 1 at step −1. */
  public double survival(int step) {
    return step < 0 ? 1 : survival[step];
  }

  /** The curve at any age. It is 0 from the largest time on, even if that was censored. */
  public double survivalAt(double age) {
    return survival(Bisection.first(times.length, step -> Ties.before(age, times[step])) - 1);
  }

  /** For each time of the risk table, the expected lifetime of a unit censored then. */
  private static double[] replacedTimes(SurvivalCurve curve) {
    RiskTable table = curve.table();
    double[] replaced = new double[table.size()];
    double expected = table.largestTime();
    for (int index = replaced.length - 1; index >= 0; index--) {
      replaced[index] = expected;
      double hazard = (double) table.events(index) / table.atRisk(index);
      expected -= hazard * (expected - table.time(index));
    }
    return replaced;
  }
}
