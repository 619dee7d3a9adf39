package org.residua.core.predict;

import java.util.stream.IntStream;
import org.residua.core.Bisection;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.predict.TabulatedCurve.Reach;

/** The units in service that a curve covers up to a horizon, in order of age. Immutable. */
public final class Fleet {
  /** With fewer observed units than this behind it, one failure moves a probability by over 0.1. */
  public static final int FEW_AT_RISK = 10;

  private final TabulatedCurve curve;
  private final double horizon;
  private final double[] ages;
  private final long[] counts;

  /** Keeps those of the units, given with their ages as times, that the curve covers. */
  public Fleet(TabulatedCurve curve, Lifetimes units, double horizon) {
    this.curve = curve;
    this.horizon = horizon;
    RiskTable byAge = RiskTable.of(units);
    int from =
        Bisection.first(
            byAge.size(), i -> curve.reach(byAge.time(i), horizon) != Reach.BEFORE_START);
    int to =
        Bisection.first(byAge.size(), i -> curve.reach(byAge.time(i), horizon) == Reach.PAST_END);
    ages = IntStream.range(from, to).mapToDouble(byAge::time).toArray();
    counts =
        IntStream.range(from, to).mapToLong(i -> byAge.events(i) + byAge.censored(i)).toArray();
  }

  /** The failures within the horizon. */
  public FailureForecast forecast() {
    return forecast(horizon);
  }

  /** The same units' failures within a span no longer than the horizon. */
  public FailureForecast forecast(double span) {
    return ages.length == 0 ? FailureForecast.NONE : new Sweep(span).run();
  }

  /** The units whose prediction rests on fewer than {@link #FEW_AT_RISK} observed ones. */
  public long thinlySupportedUnits() {
    TabulatedCurve.RiskSets riskSets = curve.riskSets();
    if (riskSets == null || ages.length == 0) {
      return 0;
    }
    long units = 0;
    int from = curve.rowAt(ages[0]);
    int to = from;
    for (int i = 0; i < ages.length; i++) {
      from = curve.rowAt(ages[i], from);
      to = curve.rowAt(ages[i] + horizon, to);
      // A risk set that shrinks through failures has lost no information.
      double atFirst = riskSets.fewest().applyAsDouble(Math.min(from + 1, curve.size() - 1));
      int last = Math.min(to + 1, curve.size() - 1);
      double atLast = riskSets.atRisk().applyAsDouble(last);
      if (atFirst < FEW_AT_RISK
          || atLast * curve.survival(from) < FEW_AT_RISK * curve.survival(last - 1)) {
        units += counts[i];
      }
    }
    return units;
  }

  /**
   * One pass up the ages. Each unit's window (age, age + span] opens and closes in order of age,
   * and each row of the curve is met with the sums over the windows that hold it.
   */
  private final class Sweep {
    private final double span;
    private final double[] overSurvival = new double[ages.length];
    private final double[] surviving = new double[ages.length];
    private double curveVariance;
    private double exposure;
    private double leveredExposure;
    private double lastLeverage;

    Sweep(double span) {
      this.span = span;
    }

    FailureForecast run() {
      long units = 0;
      double expected = 0;
      double chanceVariance = 0;
      int from = curve.rowAt(ages[0]);
      int to = from;
      for (int i = 0; i < ages.length; i++) {
        from = curve.rowAt(ages[i], from);
        to = curve.rowAt(ages[i] + span, to);
        double given = curve.survival(from);
        double probability = (given - curve.survival(to)) / given;
        overSurvival[i] = counts[i] / given;
        surviving[i] = counts[i] * (1 - probability);
        units += counts[i];
        expected += counts[i] * probability;
        chanceVariance += surviving[i] * probability;
      }
      TabulatedCurve.RiskSets riskSets = curve.riskSets();
      if (riskSets == null) {
        curveVariance = Double.NaN;
      } else {
        sumOverRows(riskSets);
      }
      return new FailureForecast(
          units, expected, chanceVariance, curveVariance, exposure, leveredExposure, lastLeverage);
    }

    private void sumOverRows(TabulatedCurve.RiskSets riskSets) {
      double openOverSurvival = 0;
      double openSurviving = 0;
      double now = ages[0];
      int row = curve.rowAt(now) + 1;
      for (int opened = 0, closed = 0; closed < ages.length && row < curve.size(); ) {
        double closing = ages[closed] + span;
        boolean opens = opened < ages.length && (opened == closed || ages[opened] < closing);
        double edge = opens ? ages[opened] : closing;
        boolean meetsRow = !Ties.before(edge, curve.time(row));
        double next = Math.max(now, meetsRow ? curve.time(row) : edge);
        double atRisk = riskSets.atRisk().applyAsDouble(row);
        double fleetAtRisk = openOverSurvival * curve.survival(row - 1);
        double added = fleetAtRisk * ((next - now) / span);
        exposure += added;
        leveredExposure += added * fleetAtRisk / riskSets.fewest().applyAsDouble(row);
        now = next;
        if (meetsRow) {
          lastLeverage += curve.survival(row) == 0 ? fleetAtRisk / atRisk : 0;
          double events = riskSets.events().applyAsDouble(row++);
          curveVariance +=
              openSurviving * openSurviving * events / (atRisk * Math.max(1, atRisk - events));
        } else if (opens) {
          openOverSurvival += overSurvival[opened];
          openSurviving += surviving[opened++];
        } else if (++closed == opened) {
          openOverSurvival = 0;
          openSurviving = 0;
        } else {
          openOverSurvival -= overSurvival[closed - 1];
          openSurviving -= surviving[closed - 1];
        }
      }
    }
  }
}
