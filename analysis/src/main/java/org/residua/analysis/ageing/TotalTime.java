package org.residua.analysis.ageing;

import static org.residua.analysis.table.Column.number;

import org.residua.analysis.GroupResult;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.analysis.table.TableSpec;
import org.residua.core.ageing.TotalTimeCurve;

/** The total-time-on-test curve, as the table {@code ttt} and as the plot. */
final class TotalTime {
  static final TableSpec SPEC =
      TableSpec.of(
          "ttt",
          "The scaled total-time-on-test curve, at each failure time up to Tau and at Tau.",
          number("Time", "The age."),
          number("Share failed", "Failure probability, as a share of its value at Tau."),
          number(
              "Scaled total time",
              "Total time, as a share of its value at Tau. Without ageing it equals Share failed."),
          number("Failure probability", "The chance of failing by that age."),
          number("Total time", "The mean time that a unit works up to that age."));

  private TotalTime() {}

  static GroupResult.Part rows(TotalTimeCurve curve) {
    return new GroupResult.Part(
        curve.size(),
        rows -> {
          for (int index = 0; index < curve.size(); index++) {
            rows.number(curve.time(index));
            rows.number(curve.shareFailed(index)).number(curve.scaledTotalTime(index));
            rows.number(curve.failureProbability(index)).number(curve.totalTime(index)).end();
          }
        });
  }

  static Plot.Builder startPlot() {
    return Plot.builder("Total time on test", "Share failed", "Scaled total time")
        .subtitle("Above the diagonal means wear-out; below it, early failures")
        .xRange(0, 1)
        .yRange(0, 1)
        .diagonal("No ageing")
        .emptyMessage("There is no curve to draw. The warnings say why.");
  }

  /** After the start, each time has two points: at the first of its failures and at the last. */
  static void draw(TotalTimeCurve curve, PlotGroup group) {
    if (curve.size() == 0) {
      return;
    }
    group.line(
        "Scaled total time",
        2 * curve.size() + 1,
        i ->
            i == 0
                ? 0
                : i % 2 == 1 ? curve.shareAtFirstFailure(i / 2) : curve.shareFailed(i / 2 - 1),
        i -> i == 0 ? 0 : curve.scaledTotalTime((i - 1) / 2));
  }
}
