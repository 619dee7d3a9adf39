package org.residua.analysis.survival;

import java.util.function.IntToDoubleFunction;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

/** The survival plot. Point 0 of each series is the curve's start, so point i is index i − 1. */
final class SurvivalPlot {
  private SurvivalPlot() {}

  static Plot.Builder start(SurvivalMethod method) {
    Plot.Builder plot =
        Plot.builder("Survival", method.input().timeLabel(), "Survival probability").yRange(0, 1);
    if (method.input().start() > 0) {
      plot.subtitle(Wording.fill("Of units that outlive age {}", method.input().start()));
    }
    method.input().residualSample().ifPresent(sample -> plot.verticalLine("t0", sample.t0()));
    return plot;
  }

  static void draw(SurvivalMethod method, SurvivalEstimate estimate, PlotGroup group) {
    SurvivalCurve curve = estimate.curve();
    RiskTable table = estimate.table();
    int points = table.size() + 1;
    IntToDoubleFunction times = timesOf(table);
    String level = Wording.percent(1 - method.significanceLevel());
    group.steps("Survival", points, times, i -> curve.survival(i - 1));
    if (estimate.band() != null) {
      group.stepBand(
          level + " " + method.band().label() + " band",
          Plot.Coverage.SIMULTANEOUS,
          points,
          times,
          i -> estimate.bandAt(i - 1).lower(),
          i -> estimate.bandAt(i - 1).upper());
    }
    group.stepBand(
        level + " pointwise interval",
        Plot.Coverage.POINTWISE,
        points,
        times,
        i -> estimate.intervals().at(i - 1).lower(),
        i -> estimate.intervals().at(i - 1).upper());
    SurvivalCurve conventional = estimate.conventional();
    if (conventional != null) {
      group.steps(
          "Conventional sample alone",
          conventional.table().size() + 1,
          timesOf(conventional.table()),
          i -> conventional.survival(i - 1));
    }
    group.censoringMarks(
        table.size(), table::time, i -> table.censored(i) > 0 ? curve.survival(i) : Double.NaN);
    group.atRisk(table::atRiskAt);
  }

  private static IntToDoubleFunction timesOf(RiskTable table) {
    return i -> i == 0 ? table.entries().earliest() : table.time(i - 1);
  }
}
