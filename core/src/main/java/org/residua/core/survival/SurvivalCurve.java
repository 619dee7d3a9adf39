package org.residua.core.survival;

import java.util.stream.IntStream;
import org.residua.core.Bisection;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/**
 * The product-limit curve S(t) = Π (1 − d/Y), with Greenwood's variance. With the residual-life
 * sample entering at t0 it is estimate (2.2) of Kvam, Singh and Tiwari; with no delayed entry it is
 * Kaplan-Meier. Immutable and right-continuous.
 *
 * <p>Indices are those of the risk table, and −1 stands for the ages before its first time. What
 * cannot be estimated is NaN.
 */
public final class SurvivalCurve {
  /** The relative error that one factor of the product can add: a division and a product. */
  private static final double ROUNDING = Math.ulp(1.0);

  private final RiskTable table;
  private final double[] survival;
  private final double[] greenwood;

  private SurvivalCurve(RiskTable table) {
    this.table = table;
    survival = new double[table.size()];
    greenwood = new double[table.size()];
    // While only failures change the risk set the product telescopes, so that a complete sample's
    // curve is (n − j)/n to the last digit however long it is.
    double survivalAtChange = 1;
    long atRiskAtChange = 0;
    long survivors = -1;
    double product = 1;
    double sum = 0;
    for (int index = 0; index < survival.length; index++) {
      long atRisk = table.atRisk(index);
      long events = table.events(index);
      if (events > 0) {
        if (atRisk != survivors) {
          survivalAtChange = product;
          atRiskAtChange = atRisk;
        }
        survivors = atRisk - events;
        product = survivalAtChange * ((double) survivors / atRiskAtChange);
        sum += events / ((double) atRisk * survivors);
      }
      survival[index] = product;
      greenwood[index] = sum;
    }
  }

  /** The curve of a risk table. */
  public static SurvivalCurve of(RiskTable table) {
    return new SurvivalCurve(table);
  }

  /** The risk table under the curve. */
  public RiskTable table() {
    return table;
  }

  /** S from the time at that index until the next. */
  public double survival(int index) {
    return index < 0 ? 1 : survival[index];
  }

  /** Greenwood's sum Σ d/(Y(Y − d)), the variance of log S. Infinite once S is 0. */
  public double greenwoodSum(int index) {
    return index < 0 ? 0 : greenwood[index];
  }

  /** Greenwood's standard error of S; NaN once S is 0. */
  public double standardError(int index) {
    return survival(index) * Math.sqrt(greenwoodSum(index));
  }

  /** Whether the data say what S is at that age: up to the largest time, and beyond if S is 0. */
  public boolean covers(double age) {
    return !Ties.before(table.largestTime(), age) || survival(survival.length - 1) == 0;
  }

  /** S at any age; NaN where the data do not {@link #covers cover} it. */
  public double survivalAt(double age) {
    return covers(age) ? survival(table.indexAt(age)) : Double.NaN;
  }

  /** The index of the first failure; the table's size if there is none. */
  public int firstFailure() {
    return Bisection.first(survival.length, index -> greenwood[index] > 0);
  }

  /** The indices at which the curve falls: the failures, up to one that takes it to 0. */
  public int[] falls() {
    return IntStream.range(0, survival.length)
        .filter(index -> table.events(index) > 0 && survival(index - 1) > 0)
        .toArray();
  }

  /** The index of the last failure that leaves S above 0; −1 if there is none. */
  public int lastFailureAboveZero() {
    int index = Bisection.first(survival.length, i -> survival[i] == 0) - 1;
    while (index >= 0 && table.events(index) == 0) {
      index--;
    }
    return index;
  }

  /** The index of the {@link #quantile}; the table's size if the curve does not reach it. */
  public int quantileIndex(double probability) {
    return Bisection.first(
        survival.length, index -> reaches(survival[index], probability, index + 1));
  }

  /** inf{t : S(t) ≤ 1 − p}, never a midpoint; NaN if the curve does not fall that far. */
  public double quantile(double probability) {
    int index = quantileIndex(probability);
    return index < survival.length ? table.time(index) : Double.NaN;
  }

  /**
   * Whether {@code survival} ≤ 1 − p, allowing for the rounding in a product of that many factors.
   */
  public static boolean reaches(double survival, double probability, int factors) {
    return survival < 1 && survival <= 1 - probability + ROUNDING * (2 + survival * factors);
  }
}
