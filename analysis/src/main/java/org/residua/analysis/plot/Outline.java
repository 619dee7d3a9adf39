package org.residua.analysis.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Turns a series into the corners to be joined by straight lines, in runs between its gaps. */
final class Outline {
  /** A corner of a curve, or of both limits of a band. */
  record Corner(double x, double low, double high) {}

  private Outline() {}

  /** The runs; an infinite limit is put beyond the ends of the axis, where it is cut off. */
  static List<List<Corner>> runs(Series series, Axis y) {
    List<List<Corner>> runs = new ArrayList<>();
    List<Corner> run = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      if (series.kind().isStepped() && !run.isEmpty()) {
        run.add(corner(series, i, i - 1, y));
      }
      if (!series.isGap(i)) {
        run.add(corner(series, i, i, y));
      } else if (!run.isEmpty()) {
        runs.add(run);
        run = new ArrayList<>();
      }
    }
    if (!run.isEmpty()) {
      runs.add(run);
    }
    return runs;
  }

  /** A run of two corners for each point of a series along rows. */
  static List<List<Corner>> strokes(Series series, Axis x) {
    List<List<Corner>> runs = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      if (!series.isGap(i)) {
        double at = series.x(i);
        runs.add(
            DoubleStream.of(series.low(i), series.high(i))
                .mapToObj(end -> new Corner(finite(end, x), at, at))
                .toList());
      }
    }
    return runs;
  }

  private static Corner corner(Series series, int at, int value, Axis y) {
    double low = series.kind() == Series.Kind.BARS ? 0 : series.low(value);
    return new Corner(series.x(at), finite(low, y), finite(series.high(value), y));
  }

  private static double finite(double value, Axis axis) {
    if (Double.isFinite(value)) {
      return value;
    }
    return value > 0 ? axis.max() + axis.span() : axis.min() - axis.span();
  }
}
