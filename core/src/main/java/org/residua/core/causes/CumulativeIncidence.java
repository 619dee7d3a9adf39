package org.residua.core.causes;

import java.util.Arrays;
import java.util.List;
import org.residua.core.Bisection;
import org.residua.core.RiskTable;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/**
 * Aalen and Johansen's estimate of the share that has failed from one cause, F(t) = Σ S(s−) d/Y,
 * where d counts that cause's failures and S is the product-limit curve of all causes. Immutable
 * and right-continuous.
 *
 * <p>It has a step, numbered from 0, at each time with a failure from its cause. Step −1 stands for
 * the ages before the first.
 */
public final class CumulativeIncidence {
  /** A sum of steps that is this close to 1 is 1. */
  private static final double ROUNDING = 1e-12;

  private final SurvivalCurve survival;
  private final CauseSteps steps;
  private final double[] incidence;
  private final double[] variance;
  private final double[] survivalAlone;
  private final long totalEvents;

  /**
   * The variance is the delta method's for multinomial counts in each risk set, which for a single
   * cause is Greenwood's. The covariance of F with log S changes only where F does, so carrying it
   * along replaces the usual double sum.
   */
  private CumulativeIncidence(SurvivalCurve survival, CauseSteps steps) {
    this.survival = survival;
    this.steps = steps;
    incidence = new double[steps.size()];
    variance = new double[steps.size()];
    survivalAlone = new double[steps.size()];
    double sum = 0;
    double squares = 0;
    double covariance = 0;
    double product = 1;
    long total = 0;
    for (int step = 0; step < incidence.length; step++) {
      int row = steps.row(step);
      double atRisk = (double) survival.table().atRisk(row);
      double events = (double) steps.events(step);
      double rise = survival.survival(row - 1) * events / atRisk;
      if (rise > 0) {
        double greenwood = survival.greenwoodSum(row - 1);
        sum += rise;
        squares +=
            rise * (2 * covariance + rise * (greenwood + (atRisk - events) / (atRisk * events)));
        covariance += rise * (greenwood - 1 / atRisk);
      }
      product *= (atRisk - events) / atRisk;
      total += steps.events(step);
      incidence[step] = survival.survival(row) == 0 && sum > 1 - ROUNDING ? 1 : sum;
      variance[step] = incidence[step] < 1 ? Math.max(0, squares) : Double.NaN;
      survivalAlone[step] = product;
    }
    totalEvents = total;
  }

  /** The incidence of each of that many causes, also of those that the sample lacks. */
  public static List<CumulativeIncidence> of(CauseSample sample, int causes) {
    return of(sample, SurvivalCurve.of(RiskTable.of(sample.lifetimes())), causes);
  }

  /** The same, given the curve of the sample's lifetimes. */
  public static List<CumulativeIncidence> of(
      CauseSample sample, SurvivalCurve survival, int causes) {
    return Arrays.stream(CauseSteps.split(sample, survival.table(), causes))
        .map(steps -> new CumulativeIncidence(survival, steps))
        .toList();
  }

  /** The curve of survival from all causes. */
  public SurvivalCurve survival() {
    return survival;
  }

  /** The number of steps. */
  public int size() {
    return incidence.length;
  }

  /** The index of a step's time in the risk table. */
  public int row(int step) {
    return steps.row(step);
  }

  /** The step in force at an index of the risk table. */
  public int stepAt(int row) {
    return Bisection.first(size(), step -> steps.row(step) > row) - 1;
  }

  /** The failures from this cause at a step. */
  public long events(int step) {
    return steps.events(step);
  }

  /** All failures from this cause. */
  public long totalEvents() {
    return totalEvents;
  }

  /** F from that step until the next. */
  public double incidence(int step) {
    return step < 0 ? 0 : incidence[step];
  }

  /** The standard error of F; NaN once F is 1. */
  public double standardError(int step) {
    return step < 0 ? 0 : Math.sqrt(variance[step]);
  }

  /** Limits that take log(−log(1 − F)) as normal; missing where F is 0 or 1. */
  Limits limits(int step, double criticalValue) {
    double spared = 1 - incidence(step);
    double relative = standardError(step) / spared;
    Limits ofSpared = IntervalScale.LOG_LOG.limits(spared, relative * relative, criticalValue);
    return new Limits(1 - ofSpared.upper(), 1 - ofSpared.lower());
  }

  /**
   * One minus the product-limit curve that takes the other causes as censoring: the share that
   * would fail if those were removed, provided that they are independent of this one.
   */
  public double withoutOtherCauses(int step) {
    return step < 0 ? 0 : 1 - survivalAlone[step];
  }
}
