package org.residua.core.mcf;

import java.util.function.DoubleUnaryOperator;
import org.residua.core.Bisection;
import org.residua.core.Ties;

/**
 * Nelson's mean cumulative function M(t) = Σ m(s), where m(s) is the repairs or their cost at age s
 * over the Y(s) units watched. Its variance is that of Lawless and Nadeau (1995, Technometrics 37):
 * the sum over units of (Σ (n(s) − m(s))/Y(s))², taken over the ages at which the unit is watched
 * and has n(s) of its own. Immutable and right-continuous.
 *
 * <p>It has a step, numbered from 0, at each age with a repair. Step −1 stands for those before.
 */
public final class MeanCumulative {
  private final RepairHistory history;
  private final double[] ages;
  private final long[] repairs;
  private final double[] mean;
  private final double[] variance;
  private final double[] units;
  private final int size;

  private MeanCumulative(RepairHistory history, DoubleUnaryOperator weightAtAge) {
    this.history = history;
    int[] order = history.byAge;
    ages = new double[order.length];
    repairs = new long[order.length];
    mean = new double[order.length];
    variance = new double[order.length];
    units = new double[order.length];
    UnitErrors errors = new UnitErrors(history);
    double sum = 0;
    double sumOverAtRisk = 0;
    long count = 0;
    int step = 0;
    for (int next = 0; next < order.length; step++) {
      double age = history.ages[order[next]];
      int end = next + 1;
      while (end < order.length && !Ties.before(age, history.ages[order[end]])) {
        end++;
      }
      long atRisk = errors.moveTo(age, history.ages[order[end - 1]]);
      double scale = weightAtAge.applyAsDouble(age) / atRisk;
      double rise = 0;
      for (; next < end; next++) {
        double part = scale * history.amounts[order[next]];
        errors.raise(history.unitOf(order[next]), part);
        rise += part;
        count += history.counts[order[next]];
      }
      errors.lowerAll(rise / atRisk);
      sum += rise;
      sumOverAtRisk += rise / atRisk;
      ages[step] = age;
      repairs[step] = count;
      mean[step] = sum;
      variance[step] = errors.sumOfSquares();
      units[step] = sum > 0 ? sum / sumOverAtRisk : 0;
    }
    size = step;
  }

  /** The function of a fleet. */
  public static MeanCumulative of(RepairHistory history) {
    return new MeanCumulative(history, age -> 1);
  }

  /** The sum Σ w(s) m(s), with its variance. */
  static MeanCumulative weighted(RepairHistory history, DoubleUnaryOperator weightAtAge) {
    return new MeanCumulative(history, weightAtAge);
  }

  /** The fleet. */
  public RepairHistory history() {
    return history;
  }

  /** The number of steps. */
  public int size() {
    return size;
  }

  /** A step's age. */
  public double age(int step) {
    return ages[step];
  }

  /** The step in force at an age. */
  public int stepAt(double age) {
    return Bisection.first(size, step -> Ties.before(age, ages[step])) - 1;
  }

  /** The number of repairs up to and at a step. */
  public long repairs(int step) {
    return step < 0 ? 0 : repairs[step];
  }

  /** M at an age. */
  public MeanEstimate at(double age) {
    return estimate(stepAt(age));
  }

  /** M from that step until the next. */
  public MeanEstimate estimate(int step) {
    return step < 0
        ? new MeanEstimate(0, 0, 0)
        : new MeanEstimate(mean[step], variance[step], units[step]);
  }
}
