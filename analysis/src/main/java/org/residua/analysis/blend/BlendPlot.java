package org.residua.analysis.blend;

import java.util.function.IntToDoubleFunction;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.RiskTable;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.blend.BuckleyJamesCurve;

/** The blend beside its rivals. Point 0 of each series is the start, so point i is index i − 1. */
final class BlendPlot {
  private BlendPlot() {}

  static Plot.Builder start(BlendMethod method) {
    String subtitle = Wording.fill("Kaplan-Meier weight {}", method.weight());
    if (method.input().start() > 0) {
      subtitle += Wording.fill("; of units that outlive age {}", method.input().start());
    }
    Plot.Builder plot =
        Plot.builder("Blended survival", method.input().timeLabel(), "Survival probability")
            .subtitle(subtitle)
            .yRange(0, 1);
    method.input().residualSample().ifPresent(sample -> plot.verticalLine("t0", sample.t0()));
    return plot;
  }

  static void draw(BlendMethod method, BlendEstimate estimate, PlotGroup group) {
    BlendedCurve blend = estimate.blend();
    RiskTable table = estimate.table();
    double start = table.entries().earliest();
    int points = table.size() + 1;
    IntToDoubleFunction times = i -> i == 0 ? start : table.time(i - 1);
    group
        .steps("Blend", points, times, i -> blend.survival(i - 1))
        .stepBand(
            Wording.percent(1 - method.significanceLevel()) + " pointwise interval",
            Plot.Coverage.POINTWISE,
            points,
            times,
            i -> estimate.limits(i - 1).lower(),
            i -> estimate.limits(i - 1).upper())
        .censoringMarks(
            table.size(), table::time, i -> table.censored(i) > 0 ? blend.survival(i) : Double.NaN)
        .atRisk(table::atRiskAt);
    // Four curves for each of several groups would hide the blends, which are there to be compared.
    if (method.input().isGrouped()) {
      return;
    }
    group.steps("Kaplan-Meier", points, times, i -> blend.kaplanMeier().survival(i - 1));
    group.steps("Nelson", points, times, i -> blend.nelson(i - 1));
    BuckleyJamesCurve replaced = estimate.buckleyJames();
    if (replaced != null) {
      group.steps(
          "Buckley-James",
          replaced.size() + 1,
          i -> i == 0 ? start : replaced.time(i - 1),
          i -> replaced.survival(i - 1));
    }
  }
}
