package org.residua.analysis.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.plot.Plot.Coverage;
import org.residua.analysis.plot.Series.Kind;

/**
 * Takes what is drawn for one group, which has one colour and is switched on and off as a whole.
 *
 * <p>Labels name the quantity ("Nelson", "95% interval") and are the same in every group. The first
 * curve label of a plot is drawn solid and later ones dashed or dotted, so add the main curve
 * first. In a plot of one group each curve label has its own colour as well; bands and dots take
 * the colour of the curve added last before them, and censoring marks that of the main curve.
 *
 * <p>Points come in order of x, which may repeat. NaN leaves a gap. Arrays and functions are read
 * during the call, possibly more than once and at any index, and are not kept.
 */
public final class PlotGroup {
  private final String name;
  private final boolean drawn;
  private final DoubleUnaryOperator xPosition;
  private final DoubleUnaryOperator yPosition;
  private final List<Series> series = new ArrayList<>();
  private @Nullable DoubleToLongFunction atRisk;

  PlotGroup(
      String name, boolean drawn, DoubleUnaryOperator xPosition, DoubleUnaryOperator yPosition) {
    this.name = name;
    this.drawn = drawn;
    this.xPosition = xPosition;
    this.yPosition = yPosition;
  }

  /** False for a group beyond {@link Plot#MAX_GROUPS}, which ignores all that is added. */
  public boolean isDrawn() {
    return drawn;
  }

  /**
   * Adds a right-continuous step curve: y(i) holds from x(i) up to x(i + 1). It runs from the first
   * x to the last, so include the starting point, such as (0, 1).
   */
  public PlotGroup steps(String label, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return add(Kind.STEPS, label, size, x, y, y);
  }

  /** Adds a step curve from arrays. */
  public PlotGroup steps(String label, double[] x, double[] y) {
    return add(Kind.STEPS, label, x, y, y);
  }

  /** Adds straight lines from point to point. A jump is two points with the same x. */
  public PlotGroup line(String label, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return add(Kind.LINE, label, size, x, y, y);
  }

  /** Adds straight lines from arrays. */
  public PlotGroup line(String label, double[] x, double[] y) {
    return add(Kind.LINE, label, x, y, y);
  }

  /**
   * Shades the area between two step curves. The open side of a one-sided band is infinite, and is
   * shaded to the edge of the plot. NaN in either limit leaves a gap.
   */
  public PlotGroup stepBand(
      String label,
      Coverage coverage,
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction lower,
      IntToDoubleFunction upper) {
    return add(Kind.band(true, coverage), label, size, x, lower, upper);
  }

  /** Shades the area between two step curves from arrays. */
  public PlotGroup stepBand(
      String label, Coverage coverage, double[] x, double[] lower, double[] upper) {
    return add(Kind.band(true, coverage), label, x, lower, upper);
  }

  /** Shades the area between two curves of straight lines; otherwise as a step band. */
  public PlotGroup lineBand(
      String label,
      Coverage coverage,
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction lower,
      IntToDoubleFunction upper) {
    return add(Kind.band(false, coverage), label, size, x, lower, upper);
  }

  /** Shades the area between two curves of straight lines from arrays. */
  public PlotGroup lineBand(
      String label, Coverage coverage, double[] x, double[] lower, double[] upper) {
    return add(Kind.band(false, coverage), label, x, lower, upper);
  }

  /** Adds censoring marks. A NaN is skipped, so y may be NaN wherever nothing was censored. */
  public PlotGroup censoringMarks(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return add(Kind.CENSORINGS, "Censored", size, x, y, y);
  }

  /** Adds censoring marks from arrays. */
  public PlotGroup censoringMarks(double[] x, double[] y) {
    return add(Kind.CENSORINGS, "Censored", x, y, y);
  }

  /** Adds dots, in any order. */
  public PlotGroup points(String label, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return add(Kind.POINTS, label, size, x, y, y);
  }

  /** Adds dots from arrays. */
  public PlotGroup points(String label, double[] x, double[] y) {
    return add(Kind.POINTS, label, x, y, y);
  }

  /** Adds crosses, such as failures, in any order. In a plot of one group they have a colour. */
  public PlotGroup crosses(String label, double[] x, double[] y) {
    return add(Kind.CROSSES, label, x, y, y);
  }

  /** Adds open circles, such as units still working, in any order. */
  public PlotGroup rings(String label, double[] x, double[] y) {
    return add(Kind.RINGS, label, x, y, y);
  }

  /** Adds intervals along {@link Plot.Builder#rows rows}. An infinite limit runs to the edge. */
  public PlotGroup rowIntervals(String label, double[] lower, double[] upper, double[] row) {
    return add(Kind.ROW_INTERVALS, label, row, lower, upper);
  }

  /** Adds lines along rows, such as units' time lines. Later labels are dashed, as curves are. */
  public PlotGroup rowLines(String label, double[] from, double[] to, double[] row) {
    return add(Kind.ROW_LINES, label, row, from, to);
  }

  /**
   * Adds boxes, such as those in which Turnbull's curve is undetermined. They come in order of x,
   * do not overlap, and may have no width. One with an infinite end in x is left out.
   */
  public PlotGroup boxes(String label, double[] from, double[] to, double[] lower, double[] upper) {
    if (to.length != from.length || lower.length != from.length || upper.length != from.length) {
      throw new IllegalArgumentException(label + ": the arrays differ in length.");
    }
    // A step band that has a gap after each box.
    IntPredicate gap = i -> i % 2 == 1 || !Double.isFinite(to[i / 2]);
    return add(
        Kind.BOXES,
        label,
        2 * from.length,
        i -> i % 2 == 0 ? from[i / 2] : to[i / 2],
        i -> gap.test(i) ? Double.NaN : lower[i / 2],
        i -> gap.test(i) ? Double.NaN : upper[i / 2]);
  }

  /** Shades a finite range of x from bottom to top, such as the ages that are nearly as good. */
  public PlotGroup span(String label, double from, double to) {
    // The limits are positions already: no scale has a value for both edges.
    return add(
        new Thinning(
            Kind.SPAN,
            2,
            i -> xPosition.applyAsDouble(i == 0 ? from : to),
            i -> Double.NEGATIVE_INFINITY,
            i -> Double.POSITIVE_INFINITY),
        label);
  }

  /** Adds histogram bars: bar i spans edges[i] to edges[i + 1], so there is one more edge. */
  public PlotGroup histogram(String label, double[] edges, double[] heights) {
    if (edges.length != heights.length + 1) {
      throw new IllegalArgumentException(
          "%s: %d bars need %d edges, not %d."
              .formatted(label, heights.length, heights.length + 1, edges.length));
    }
    IntToDoubleFunction height = i -> heights[Math.min(i, heights.length - 1)];
    int size = heights.length == 0 ? 0 : edges.length;
    return add(Kind.BARS, label, size, i -> edges[i], height, height);
  }

  /** Adds a strong vertical line that belongs to this group, such as its observed statistic. */
  public PlotGroup marker(String label, double x) {
    return add(
        new Thinning(Kind.MARKER, 1, i -> xPosition.applyAsDouble(x), i -> 0, i -> 0), label);
  }

  /**
   * Gives the group a row in the table of numbers at risk. The function takes any time, also one
   * outside the data. It is called some thousand times, in rising order, when the plot is built.
   */
  public PlotGroup atRisk(DoubleToLongFunction countAtTime) {
    if (drawn) {
      atRisk = countAtTime;
    }
    return this;
  }

  String name() {
    return name;
  }

  boolean hasSeries() {
    return !series.isEmpty();
  }

  void extend(Extent xs, Extent ys) {
    series.forEach(one -> one.extend(xs, ys));
  }

  Content.Group finish(int colour, Axis x) {
    RiskCounts counts =
        atRisk == null || x.scale() != Scale.LINEAR ? null : RiskCounts.sample(atRisk, x);
    return new Content.Group(name, colour, List.copyOf(series), counts);
  }

  private PlotGroup add(Kind kind, String label, double[] x, double[] low, double[] high) {
    if (low.length != x.length || high.length != x.length) {
      throw new IllegalArgumentException(label + ": the arrays differ in length.");
    }
    return add(kind, label, x.length, i -> x[i], i -> low[i], i -> high[i]);
  }

  private PlotGroup add(
      Kind kind,
      String label,
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction low,
      IntToDoubleFunction high) {
    DoubleUnaryOperator along = kind.isAlongRows() ? yPosition : xPosition;
    DoubleUnaryOperator across = kind.isAlongRows() ? xPosition : yPosition;
    return add(
        new Thinning(
            kind,
            size,
            i -> along.applyAsDouble(x.applyAsDouble(i)),
            i -> across.applyAsDouble(low.applyAsDouble(i)),
            i -> across.applyAsDouble(high.applyAsDouble(i))),
        label);
  }

  private PlotGroup add(Thinning points, String label) {
    if (drawn) {
      Series thinned = points.series(label);
      if (thinned.isVisible()) {
        series.add(thinned);
      }
    }
    return this;
  }
}
