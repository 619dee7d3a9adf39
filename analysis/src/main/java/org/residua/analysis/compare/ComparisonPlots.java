package org.residua.analysis.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.residua.analysis.CurveDrawing;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.Bisection;
import org.residua.core.Ties;
import org.residua.core.compare.Decision;
import org.residua.core.compare.LogRankTest;
import org.residua.core.mrl.ResidualLifeDifference;
import org.residua.core.mrl.ResidualLifeDifference.Point;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.PointwiseIntervals;
import org.residua.core.survival.SurvivalCurve;

/** The comparison's two plots. */
final class ComparisonPlots {
  private static final double SMALLEST_SHOWN = 0.0001;

  private ComparisonPlots() {}

  static Plot survival(Comparison settings, Groups groups, Decision decision) {
    LogRankTest.Result test = decision.result();

    Plot.Builder plot =
        Plot.survival("Survival by group", settings.input().timeLabel())
            .colourOrder(groups.sortedLabels())
            .groupCount(groups.size())
            .emptyMessage(Plot.NO_USABLE_ROWS);
    if (test.degreesOfFreedom() > 0) {
      plot.subtitle(
          settings.testName()
              + (groups.stratumCount() > 1 ? " test, stratified: " : " test: ")
              + describe(test.pValue())
              + describeSimulated(decision.simulated(), settings.resamples()));
    }
    for (int number = 0; number < Math.min(groups.size(), Plot.MAX_GROUPS); number++) {
      SurvivalCurve curve = groups.curve(number);
      double level = settings.significanceLevel();
      new CurveDrawing(plot.group(groups.group(number).label()), curve.table())
          .curve("Survival", curve::survival)
          .intervals(level, PointwiseIntervals.of(curve, IntervalScale.LOG_LOG, level)::at)
          .units(curve::survival);
    }
    return plot.build();
  }

  static Plot difference(Comparison settings, Groups groups, List<Pair> pairs) {
    List<Pair> shown = pairs.stream().filter(Pair::isWithReference).toList();
    Plot.Builder plot =
        Plot.builder(
                "Difference in mean residual life",
                settings.input().timeLabel(),
                "Further life gained")
            .horizontalLine("", 0)
            .colourOrder(groups.sortedLabels())
            .groupCount(shown.size())
            .emptyMessage("No two groups can be compared. The warnings say why.");
    for (Pair pair : shown.subList(0, Math.min(shown.size(), Plot.MAX_GROUPS))) {
      plot.subtitle("Against " + Wording.quoted(pair.versus().label()));
      ResidualLifeDifference curves = pair.curves();
      if (curves != null) {
        drawDifference(
            pair,
            curves,
            Wording.percent(1 - settings.significanceLevel()),
            plot.group(pair.group().label()));
      }
    }
    return plot.build();
  }

  private static void drawDifference(
      Pair pair, ResidualLifeDifference curves, String level, PlotGroup group) {
    int size = Math.toIntExact(pair.points() + 1);
    double[] ages = new double[size];
    double[] values = new double[size];
    double[] halfWidths = new double[size];
    ToDoubleFunction<Point> halfWidth = pair.halfWidth(curves);
    int next = 0;
    for (Point point = curves.firstPoint(); point != null; point = curves.after(point)) {
      ages[next] = point.age();
      values[next] = curves.value(point);
      halfWidths[next++] = halfWidth.applyAsDouble(point);
    }
    ages[next] = curves.end();
    values[next] = values[next - 1];
    ResidualLifeDifference.Band band = pair.band();
    if (band == null) {
      group.steps("Difference", ages, values);
      return;
    }
    // Past the band's end the difference rests on a handful of units, and would set the scale.
    halfWidths[next] = halfWidths[next - 1];
    int shown = Bisection.first(size, point -> Ties.before(band.end(), ages[point]));
    group
        .steps("Difference", shown, point -> ages[point], point -> values[point])
        .stepBand(
            level + " simultaneous band",
            Plot.Coverage.SIMULTANEOUS,
            shown,
            point -> ages[point],
            point -> values[point] - halfWidths[point],
            point -> values[point] + halfWidths[point]);
  }

  private static String describe(double pValue) {
    return pValue < SMALLEST_SHOWN
        ? "p < " + Wording.number(SMALLEST_SHOWN)
        : "p = " + BigDecimal.valueOf(pValue).round(new MathContext(2)).toPlainString();
  }

  /** The least p-value that the resamples can give is only a bound. */
  private static String describeSimulated(double pValue, int resamples) {
    if (Double.isNaN(pValue)) {
      return "";
    }
    return ", simulated "
        + (pValue * (resamples + 1) < 1.5
            ? "p at most " + Wording.number(pValue, 2)
            : describe(pValue));
  }
}
