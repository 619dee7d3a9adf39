package org.residua.analysis.nbu;

import java.util.Arrays;
import java.util.function.Consumer;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;

/**
 * The observed statistic against its simulated null. Groups can differ in size and in the statistic
 * that is calibrated, so theirs are drawn in standard deviations of their own null.
 */
final class NullPlot {
  private static final int MOST_BARS = 40;

  /**
   * The share of the values at either end that the outer bars take in, however far out they are.
   */
  private static final double TAIL = 0.001;

  private NullPlot() {}

  static Plot.Builder start(boolean grouped) {
    return Plot.builder(
            "New better than used",
            grouped ? "Statistic, in standard deviations from no ageing" : "Statistic",
            "Simulated samples")
        .subtitle("Left of the simulated samples means wear-out; right of them, early failures")
        .yRange(0, Double.NaN)
        .emptyMessage("There is no test to draw. The warnings say why.");
  }

  static Consumer<PlotGroup> drawing(NbuResult result, boolean grouped) {
    return group -> {
      double[] values = result.nullValues();
      if (values.length == 0) {
        return;
      }
      double mean = Arrays.stream(values).average().orElseThrow();
      double variance =
          Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
      double centre = grouped ? mean : 0;
      double scale = grouped && values[0] < values[values.length - 1] ? Math.sqrt(variance) : 1;
      String name = grouped ? "" : " " + result.formName();
      addHistogram(
          group,
          "Simulated" + name + " without ageing",
          Arrays.stream(values).map(v -> (v - centre) / scale).toArray());
      group.marker("Observed" + name, (result.observed() - centre) / scale);
    };
  }

  private static void addHistogram(PlotGroup group, String label, double[] sorted) {
    int outliers = (int) (TAIL * sorted.length);
    double low = sorted[outliers];
    double high = sorted[sorted.length - 1 - outliers];
    int bars = high > low ? (int) Math.min(MOST_BARS, Math.sqrt(sorted.length)) : 1;
    double width = high > low ? (high - low) / bars : 0.01;
    double[] edges = new double[bars + 1];
    Arrays.setAll(edges, edge -> low + edge * width);
    double[] heights = new double[bars];
    for (double value : sorted) {
      heights[(int) Math.max(0, Math.min(bars - 1, (value - low) / width))]++;
    }
    group.histogram(label, edges, heights);
  }
}
