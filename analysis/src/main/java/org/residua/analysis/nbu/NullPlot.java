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
  private static final int MOST_BARS = 30;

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

  /** Counts the bars at once, so that the simulated values need not be kept. */
  static Consumer<PlotGroup> drawing(NbuMethod method, NbuResult result) {
    boolean grouped = method.input().isGrouped();
    double[] values = result.nullValues();
    if (values.length == 0) {
      return group -> {};
    }
    double centre = grouped ? Arrays.stream(values).average().orElseThrow() : 0;
    boolean scaled = grouped && values[0] < values[values.length - 1];
    double squares = Arrays.stream(values).map(v -> (v - centre) * (v - centre)).sum();
    double scale = scaled ? Math.sqrt(squares / values.length) : 1;
    double observed = (result.observed() - centre) / scale;
    String name = grouped ? "" : " " + result.formName();
    // Groups share their labels, so only a lone one can give its answer there.
    String answer = grouped ? "" : ", " + Conclusion.pValue(method, result);
    Arrays.setAll(values, index -> (values[index] - centre) / scale);
    return histogram("Simulated" + name + " without ageing", values)
        .andThen(group -> group.marker("Observed" + name + answer, observed));
  }

  private static Consumer<PlotGroup> histogram(String label, double[] sorted) {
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
    return group -> group.histogram(label, edges, heights);
  }
}
