package org.residua.analysis.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a plot shows, free of any chart library. It is immutable, and small however long its curves
 * were, because they are thinned as they are added. All text is plain text.
 *
 * <pre>{@code
 * Plot.Builder plot = Plot.builder("Survival", "hours", "Survival probability").yRange(0, 1);
 * plot.group("Supplier A")
 *     .steps("Survival", times, survival)
 *     .stepBand("95% interval", Coverage.POINTWISE, times, lower, upper)
 *     .censoringMarks(censoredTimes, survivalThere)
 *     .atRisk(table::atRiskAt);
 * return plot.verticalLine("t0", 30000).build();
 * }</pre>
 */
public final class Plot {
  /** Only this many groups are drawn, so a caller need not compute curves for later ones. */
  public static final int MAX_GROUPS = 12;

  /** What a band's level refers to, which decides how it is shaded. */
  public enum Coverage {
    /** Each age by itself. */
    POINTWISE,
    /** All ages at once. */
    SIMULTANEOUS
  }

  private final Content content;

  Plot(Content content) {
    this.content = content;
  }

  /** Starts a plot with its title and the labels of its axes. */
  public static Builder builder(String title, String xLabel, String yLabel) {
    return new Builder(title, xLabel, yLabel);
  }

  /** A plot with nothing to draw, which shows the reason instead. */
  public static Plot empty(String title, String message) {
    return builder(title, "", "").emptyMessage(message).build();
  }

  /** The heading. */
  public String title() {
    return content.title();
  }

  /** Whether there is nothing to draw, so that a message is shown instead. */
  public boolean isEmpty() {
    return content.groups().isEmpty();
  }

  Content content() {
    return content;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Plot plot && content.equals(plot.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  @Override
  public String toString() {
    return "Plot \"" + title() + "\" of " + content.groups().size() + " groups";
  }

  /** Collects the parts of a plot. Not for use by several threads. */
  public static final class Builder {
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Map<String, PlotGroup> groups = new LinkedHashMap<>();
    private final List<Guide> guides = new ArrayList<>();
    private String subtitle = "";
    private String emptyMessage = "There is nothing to draw.";
    private double xMin = Double.NaN;
    private double xMax = Double.NaN;
    private double yMin = Double.NaN;
    private double yMax = Double.NaN;
    private int groupCount;

    private Builder(String title, String xLabel, String yLabel) {
      this.title = title;
      this.xLabel = xLabel;
      this.yLabel = yLabel;
    }

    /** Sets a line of smaller text under the title. */
    public Builder subtitle(String text) {
      subtitle = text;
      return this;
    }

    /** Sets what is shown if no group gets anything to draw. */
    public Builder emptyMessage(String text) {
      emptyMessage = text;
      return this;
    }

    /** Fixes the ends of the horizontal axis. An end that is NaN follows the data. */
    public Builder xRange(double min, double max) {
      xMin = min;
      xMax = max;
      return this;
    }

    /** Fixes the ends of the vertical axis. An end that is NaN follows the data. */
    public Builder yRange(double min, double max) {
      yMin = min;
      yMax = max;
      return this;
    }

    /**
     * The group of this name, begun on first use; data without groups use the empty name. Groups
     * after the first {@link #MAX_GROUPS} are counted, and ignore what is added to them.
     */
    public PlotGroup group(String name) {
      return groups.computeIfAbsent(name, key -> new PlotGroup(key, groups.size() < MAX_GROUPS));
    }

    /** Tells how many groups the data have, for a caller that adds only those that are drawn. */
    public Builder groupCount(int count) {
      groupCount = count;
      return this;
    }

    /** Adds a grey reference line at a value of the horizontal axis. The label may be empty. */
    public Builder verticalLine(String label, double x) {
      guides.add(new Guide(Guide.Direction.VERTICAL, label, x));
      return this;
    }

    /** Adds a grey reference line at a value of the vertical axis. The label may be empty. */
    public Builder horizontalLine(String label, double y) {
      guides.add(new Guide(Guide.Direction.HORIZONTAL, label, y));
      return this;
    }

    /** Adds the grey reference line y = x. The label may be empty. */
    public Builder diagonal(String label) {
      guides.add(new Guide(Guide.Direction.DIAGONAL, label, 0));
      return this;
    }

    /** The finished plot. It keeps none of the caller's arrays or functions. */
    public Plot build() {
      List<PlotGroup> drawn = groups.values().stream().filter(PlotGroup::hasSeries).toList();
      List<Guide> lines = guides.stream().filter(Guide::isFinite).toList();
      Extent xs = new Extent();
      Extent ys = new Extent();
      drawn.forEach(group -> group.extend(xs, ys));
      lines.forEach(guide -> guide.extend(xs, ys));
      Axis x = xs.axis(xLabel, xMin, xMax);
      Axis y = ys.axis(yLabel, yMin, yMax);
      int total = Math.max(groupCount, groups.size());
      return new Plot(
          new Content(
              title,
              subtitle,
              drawn.isEmpty() ? emptyMessage : omissionNote(drawn.size(), total),
              x,
              y,
              drawn.stream().map(group -> group.finish(x)).toList(),
              lines));
    }

    private static String omissionNote(int drawn, int total) {
      return total > MAX_GROUPS
          ? "Only " + drawn + " of " + total + " groups are drawn. The tables hold them all."
          : "";
    }
  }
}
