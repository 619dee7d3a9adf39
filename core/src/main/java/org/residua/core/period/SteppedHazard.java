package org.residua.core.period;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.core.Bisection;
import org.residua.core.Ties;

/**
 * A cumulative hazard that rises once for each failure time: at that very age, or over the period
 * that the age stands for. Immutable. Indices count those steps.
 */
public final class SteppedHazard {
  /** The fewest failures in a period whose rate can show a trend. */
  private static final double FEWEST_FOR_TREND = 5;

  /** The trend is overdone by this factor, so that the truth lies between it and none. */
  private static final double OVERSHOOT = 1.5;

  private static final double LEAST_POWER = 0.1;
  private static final double GREATEST_POWER = 9;

  private final int[] rows;
  private final double[] from;
  private final double[] to;
  private final double[] rise;
  private final double[] before;
  private final double[] powers;
  private final double start;
  private final double end;
  private final boolean endsAll;

  SteppedHazard(
      RiskRows counts,
      double[] increments,
      double[] from,
      double[] to,
      double[] factors,
      boolean sloped,
      double end) {
    int[] falls = counts.failureRows();
    int fatal =
        IntStream.range(0, falls.length)
            .filter(step -> Double.isInfinite(increments[falls[step]]))
            .findFirst()
            .orElse(-1);
    endsAll = fatal >= 0;
    rows = endsAll ? Arrays.copyOf(falls, fatal + 1) : falls;
    this.from = from;
    this.to = to;
    this.start = counts.start();
    this.end = endsAll ? to[fatal] : end;
    rise = new double[rows.length];
    before = new double[rows.length + 1];
    for (int step = 0; step < rows.length; step++) {
      // Where all fail, the rate is the one that leaves a third to a half of a unit at the end.
      double increment =
          step == fatal ? Math.log1p(2 * counts.failures()[rows[step]]) : increments[rows[step]];
      rise[step] = increment * factors[step];
      before[step + 1] = before[step] + rise[step];
    }
    powers = new double[sloped ? rows.length : 0];
    Arrays.setAll(powers, step -> power(step, counts));
  }

  /** The steps at the failure times themselves. */
  public static SteppedHazard atFailures(RiskRows counts, double[] increments, double end) {
    double[] times =
        Arrays.stream(counts.failureRows()).mapToDouble(i -> counts.times()[i]).toArray();
    double[] factors = new double[times.length];
    Arrays.fill(factors, 1);
    return new SteppedHazard(counts, increments, times, times, factors, false, end);
  }

  /**
   * The steps under the most likely reading of the periods or, without any, at the failure times.
   */
  public static SteppedHazard likeliest(
      RiskRows counts, @Nullable Periods periods, double[] increments, double end) {
    return periods == null
        ? atFailures(counts, increments, end)
        : periods.spread(periods.readings().get(0), increments, end);
  }

  /** The number of steps. */
  public int size() {
    return rows.length;
  }

  /** The row of the counts that a step stands for. */
  public int row(int step) {
    return rows[step];
  }

  /** The age at which a step begins. */
  public double from(int step) {
    return from[step];
  }

  /** The age at which it is complete. */
  public double to(int step) {
    return to[step];
  }

  /** Its height; finite even where all units fail. */
  public double rise(int step) {
    return rise[step];
  }

  /** The sum of the steps before that one. */
  public double before(int step) {
    return before[step];
  }

  /** The age from which the hazard is known. */
  public double start() {
    return start;
  }

  /** The age up to which it is known, or at which no unit is left. */
  public double end() {
    return end;
  }

  /** Whether no unit outlives the last step. */
  public boolean endsAll() {
    return endsAll;
  }

  /** The number of steps that are complete at an age. */
  public int completed(double age) {
    return Bisection.first(rows.length, step -> Ties.before(age, to[step]));
  }

  /** How much of the first step that is not complete has been taken at that age. */
  public double share(int step, double age) {
    if (step == rows.length || !Ties.before(from[step], age)) {
      return 0;
    }
    if (powers.length == 0 || powers[step] == 1) {
      return (age - from[step]) / (to[step] - from[step]);
    }
    double begun = Math.pow(from[step] / to[step], powers[step]);
    return (Math.pow(age / to[step], powers[step]) - begun) / (1 - begun);
  }

  /** The cumulative hazard at an age. */
  public double cumulative(double age) {
    int step = completed(age);
    return cumulative(step, share(step, age));
  }

  /** The same from the steps that are complete, and the share of the next. */
  public double cumulative(int completed, double share) {
    if (completed == rows.length) {
      return endsAll ? Double.POSITIVE_INFINITY : before[completed];
    }
    return before[completed] + share * rise[completed];
  }

  /**
   * The first age by which that much more has built up, at a constant rate within a period; NaN if
   * the data end before.
   */
  public double ageAfter(double age, double more) {
    double given = cumulative(age);
    double enough = more * (1 - Ties.RELATIVE_TOLERANCE);
    int step = Bisection.first(rows.length, each -> before[each + 1] - given >= enough);
    if (step == rows.length) {
      return endsAll ? end : Double.NaN;
    }
    double share = Math.min(1, (given + more - before[step]) / rise[step]);
    double reached = Math.max(age, from[step] + share * (to[step] - from[step]));
    return Ties.before(end, reached) ? Double.NaN : reached;
  }

  /** The g for which a hazard proportional to t^(g − 1) follows the neighbouring periods. */
  private double power(int step, RiskRows counts) {
    int left = step > 0 && isNeighbour(step - 1, step - 1, counts) ? step - 1 : step;
    int right = step + 1 < rows.length && isNeighbour(step + 1, step, counts) ? step + 1 : step;
    double trend =
        Math.log(rate(right) / rate(left))
            / Math.log((from[right] + to[right]) / (from[left] + to[left]));
    return Double.isFinite(trend)
        ? Math.max(LEAST_POWER, Math.min(GREATEST_POWER, 1 + OVERSHOOT * trend))
        : 1;
  }

  private boolean isNeighbour(int other, int earlier, RiskRows counts) {
    return Ties.tied(to[earlier], from[earlier + 1])
        && to[other] > from[other]
        && counts.failures()[rows[other]] >= FEWEST_FOR_TREND;
  }

  private double rate(int step) {
    return rise[step] / (to[step] - from[step]);
  }
}
