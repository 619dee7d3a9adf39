package org.residua.core.predict;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.residua.core.Bisection;
import org.residua.core.Ties;
import org.residua.core.survival.SurvivalCurve;

/**
 * A right-continuous survival curve known by its rows, and what it predicts for a unit that has
 * reached a given age. Beyond its last row it says nothing, unless it has fallen to 0. Row −1
 * stands for the ages before the first. What cannot be predicted is NaN.
 */
public final class TabulatedCurve {
  /** Whether the curve can say what becomes of a unit within a horizon. */
  public enum Reach {
    /** The unit is younger than the age from which the curve holds. */
    BEFORE_START,
    /** It can. */
    COVERED,
    /** The horizon, or the age itself, lies past the end of the data. */
    PAST_END
  }

  /**
   * The counts behind each row, from which the curve's uncertainty follows.
   *
   * @param fewest the units that were at risk all the way since the row before. Those that entered
   *     in between may have done so at the last moment.
   */
  public record RiskSets(
      IntToDoubleFunction atRisk, IntToDoubleFunction events, IntToDoubleFunction fewest) {
    /** For units that were all observed from the start. */
    public RiskSets(IntToDoubleFunction atRisk, IntToDoubleFunction events) {
      this(atRisk, events, atRisk);
    }
  }

  /** A spreadsheet saves 15 digits, which loses as much as this many multiplications can. */
  private static final int SAVING_ERROR = 64;

  private final double start;
  private final double[] times;
  private final double[] survival;
  private final double[] areaFrom;
  private final @Nullable RiskSets riskSets;

  /**
   * Takes at least one row, and keeps the arrays.
   *
   * @param times ascending, and none before the start
   * @param survival from 1 down to 0, never rising
   * @param riskSets null if they are not known
   */
  public TabulatedCurve(
      double start, double[] times, double[] survival, @Nullable RiskSets riskSets) {
    this.start = start;
    this.times = times;
    this.survival = survival;
    this.riskSets = riskSets;
    areaFrom = new double[times.length];
    for (int row = times.length - 2; row >= 0; row--) {
      areaFrom[row] = areaFrom[row + 1] + survival[row] * (times[row + 1] - times[row]);
    }
  }

  /** The age from which the curve holds. */
  public double start() {
    return start;
  }

  /** The age at which it reaches 0 or, if it never does, that of its last row. */
  public double end() {
    return times[Bisection.first(times.length - 1, row -> survival[row] == 0)];
  }

  /** The number of rows. */
  public int size() {
    return times.length;
  }

  /** Whether the curve ends above 0, so that a mean counts no life beyond its end. */
  public boolean isRestricted() {
    return survival[times.length - 1] > 0;
  }

  /** Whether the curve covers the ages from {@code age} to {@code age + horizon}. */
  public Reach reach(double age, double horizon) {
    if (Ties.before(age, start)) {
      return Reach.BEFORE_START;
    }
    boolean pastEnd =
        isRestricted()
            ? Ties.before(times[times.length - 1], age + horizon)
                || Double.isInfinite(age + horizon)
            : survival(rowAt(age)) == 0;
    return pastEnd ? Reach.PAST_END : Reach.COVERED;
  }

  /** 1 − S(age + horizon)/S(age). */
  public double failureProbability(double age, double horizon) {
    if (reach(age, horizon) != Reach.COVERED) {
      return Double.NaN;
    }
    double given = survival(rowAt(age));
    return (given - survival(rowAt(age + horizon))) / given;
  }

  /** The area under the curve from the age to its end, over S(age). */
  public double meanRemainingLife(double age) {
    int row = rowAt(age);
    return Ties.before(age, start) || row == times.length - 1 || survival(row) == 0
        ? Double.NaN
        : times[row + 1] - age + areaFrom[row + 1] / survival(row);
  }

  /** Whether the curve falls to half its value at that age. */
  public boolean hasMedian(double age) {
    return hasHalved(times.length - 1, survival(rowAt(age)));
  }

  /** inf{t : S(age + t)/S(age) ≤ ½}. */
  public double medianRemainingLife(double age) {
    double given = survival(rowAt(age));
    if (Ties.before(age, start) || !hasHalved(times.length - 1, given)) {
      return Double.NaN;
    }
    return times[Bisection.first(times.length, row -> hasHalved(row, given))] - age;
  }

  private boolean hasHalved(int row, double given) {
    return SurvivalCurve.reaches(survival[row] / given, 0.5, row + SAVING_ERROR);
  }

  double time(int row) {
    return times[row];
  }

  double survival(int row) {
    return row < 0 ? 1 : survival[row];
  }

  @Nullable RiskSets riskSets() {
    return riskSets;
  }

  /** The last row at or before the age. */
  int rowAt(double age) {
    return Bisection.first(times.length, row -> Ties.before(age, times[row])) - 1;
  }

  /** The same, by walking on from a row that is no later. */
  int rowAt(double age, int from) {
    int row = from;
    while (row + 1 < times.length && !Ties.before(age, times[row + 1])) {
      row++;
    }
    return row;
  }
}
