package org.residua.analysis.blend;

import org.residua.analysis.CurveDrawing;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.blend.BuckleyJamesCurve;

/** The blend beside its rivals. */
final class BlendPlot {
  private BlendPlot() {}

  static Plot.Builder start(BlendMethod method) {
    String subtitle = Wording.fill("Kaplan-Meier weight {}", method.weight());
    if (method.input().start() > 0) {
      subtitle += Wording.fill("; of units that outlive age {}", method.input().start());
    }
    Plot.Builder plot =
        Plot.survival("Blended survival", method.input().timeLabel()).subtitle(subtitle);
    method.input().residualSample().ifPresent(sample -> plot.verticalLine("t0", sample.t0()));
    return plot;
  }

  static void draw(BlendMethod method, BlendEstimate estimate, PlotGroup group) {
    BlendedCurve blend = estimate.blend();
    CurveDrawing drawing =
        new CurveDrawing(group, blend.table())
            .curve("Blend", blend::survival)
            .intervals(method.significanceLevel(), estimate::limits)
            .units(blend::survival);
    // Four curves for each of several groups would hide the blends, which are there to be compared.
    if (method.input().isGrouped()) {
      return;
    }
    drawing.curve("Kaplan-Meier", blend.kaplanMeier()::survival).curve("Nelson", blend::nelson);
    BuckleyJamesCurve replaced = estimate.buckleyJames();
    if (replaced != null) {
      group.steps(
          "Buckley-James",
          replaced.size() + 1,
          i -> i == 0 ? blend.table().entries().earliest() : replaced.time(i - 1),
          i -> replaced.survival(i - 1));
    }
  }
}
