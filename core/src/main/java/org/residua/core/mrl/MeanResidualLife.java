package org.residua.core.mrl;

import java.util.function.IntToDoubleFunction;
import org.residua.core.Bisection;
import org.residua.core.NotEstimableException;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/**
 * e(x) = A(x)/S(x), where A(x) is the area under S from x to tau. On a complete sample it is Hall
 * and Wellner's estimate, the average excess of the observations beyond x. Immutable.
 *
 * <p>Indices are those of the risk table, and −1 stands for the ages before its first time. Within
 * an index e falls with slope −1, so a value takes the age as well. What cannot be estimated is
 * NaN.
 */
public final class MeanResidualLife {
  private final SurvivalCurve productLimit;
  private final RiskTable table;
  private final IntToDoubleFunction survival;
  private final double end;
  private final int lastIndex;

  // These arrays begin at index −1. Variances are in units of end², to stay in a double's range.
  private final double[] areaFromNext;
  private final double[] variance;
  private final long[] laterFailures;

  private MeanResidualLife(SurvivalCurve productLimit, IntToDoubleFunction survival, double tau) {
    this.productLimit = productLimit;
    this.survival = survival;
    table = productLimit.table();
    int last = lastInformativeIndex(productLimit);
    end = Math.min(tau, table.time(last));
    if (!Ties.before(start(), end)) {
      throw new NotEstimableException(
          "No time passes between the start of observation and the limit tau or the last failure.");
    }
    lastIndex = Bisection.first(table.size(), index -> !Ties.before(table.time(index), end)) - 1;
    areaFromNext = new double[lastIndex + 2];
    variance = new double[lastIndex + 2];
    laterFailures = new long[lastIndex + 2];
    for (int index = lastIndex + 1; index <= last; index++) {
      laterFailures[lastIndex + 1] += table.events(index);
    }
    for (int index = lastIndex; index >= 0; index--) {
      double area = areaFromNext[index + 1] + survival(index) * (until(index) - from(index));
      long events = table.events(index);
      long atRisk = table.atRisk(index);
      double scaled = area / end;
      areaFromNext[index] = area;
      variance[index] =
          variance[index + 1] + scaled * scaled * events / ((double) atRisk * (atRisk - events));
      laterFailures[index] = laterFailures[index + 1] + events;
    }
  }

  /**
   * The mean residual life under the product-limit curve, counting no life beyond tau.
   *
   * @throws NotEstimableException if the data do not reach tau, or end where they start
   */
  public static MeanResidualLife of(SurvivalCurve curve, double tau) {
    return of(curve, curve::survival, tau);
  }

  /**
   * The same under another curve that steps where the product-limit curve does and shares its
   * asymptotic variance, such as Lee, Cha and Jang's blend. It ends where the former reaches 0.
   *
   * @param survival that curve, by index
   */
  public static MeanResidualLife of(
      SurvivalCurve productLimit, IntToDoubleFunction survival, double tau) {
    if (productLimit.table().size() == 0) {
      throw new NotEstimableException("The sample has no units.");
    }
    if (!productLimit.covers(tau)) {
      throw new NotEstimableException(
          "The limit tau lies beyond the largest time, at which units were still working.");
    }
    return new MeanResidualLife(productLimit, survival, tau);
  }

  /** The index at which the curve reaches 0 or, if it never does, the last. */
  static int lastInformativeIndex(SurvivalCurve curve) {
    return Bisection.first(curve.table().size() - 1, index -> curve.survival(index) == 0);
  }

  /** The risk table under the curve. */
  public RiskTable table() {
    return table;
  }

  /** The first age: 0, or the earliest entry if no unit was observed from new. */
  public double start() {
    return table.entries().earliest();
  }

  /** The age at which e has fallen to 0: tau, or the last failure if none outlives it. */
  public double end() {
    return end;
  }

  /** The index of the last time before the {@link #end}. */
  public int lastIndex() {
    return lastIndex;
  }

  /** Whether units live on beyond the end, so that e understates the full mean residual life. */
  public boolean isRestricted() {
    return productLimit.survivalAt(end) > 0;
  }

  /** Whether e can be estimated at that age. */
  public boolean covers(double age) {
    return !Ties.before(age, start()) && Ties.before(age, end);
  }

  /** The age from which that index is in force. */
  public double from(int index) {
    return index < 0 ? start() : table.time(index);
  }

  /** The age at which it ceases to be. */
  public double until(int index) {
    return index < lastIndex ? table.time(index + 1) : end;
  }

  /** S under that index. */
  public double survival(int index) {
    return survival.applyAsDouble(index);
  }

  /** e at an age under that index; at {@link #until}, its limit from the left. */
  public double value(int index, double age) {
    return until(index) - age + areaFromNext[index + 1] / survival(index);
  }

  /** e at any age. */
  public double valueAt(double age) {
    return covers(age) ? value(table.indexAt(age), age) : Double.NaN;
  }

  /** The number of failures beyond that index, k. */
  public long laterFailures(int index) {
    return laterFailures[index + 1];
  }

  /** Those of them that bear on e: failures from tau on change neither it nor its variance. */
  public long countedFailures(int index) {
    return laterFailures(index) - (isRestricted() ? laterFailures(lastIndex) : 0);
  }

  /**
   * √V(x), where V(x) = k/(k − 1) · Σ A(t)² d/(Y(Y − d)) over the failure times t beyond x. It
   * needs two such failures. At index −1 it includes the failures at time 0.
   */
  public double rootVariance(int index) {
    long failures = laterFailures(index);
    return failures < 2
        ? Double.NaN
        : end * Math.sqrt(variance[index + 1] * failures / (failures - 1));
  }

  /** √V(x)/S(x). On a complete sample it is Proposition 4's S_k/√k. */
  public double standardError(int index) {
    return rootVariance(index) / survival(index);
  }

  /** The coefficient of variation that the mean life's error implies: 1 for an exponential law. */
  public double variation() {
    return standardError(-1) * Math.sqrt((double) laterFailures(-1)) / value(-1, start());
  }

  /** The standard error without the factor k/(k − 1), as is usual for a restricted mean. */
  public double greenwoodStandardError(int index) {
    return end * Math.sqrt(variance[index + 1]) / survival(index);
  }

  /** Proposition 4's interval, cut at 0. Missing where the later failures show no spread. */
  public Limits interval(int index, double age, double criticalValue) {
    double reach = criticalValue * standardError(index);
    double value = value(index, age);
    return reach > 0 ? new Limits(Math.max(0, value - reach), value + reach) : Limits.MISSING;
  }
}
