package org.residua.analysis.plot;

/** Gathers the values along one axis, and chooses the range that shows them. */
final class Extent {
  private static final double MARGIN = 0.03;

  /** Keeps a curve that runs along a fixed upper end, as survival does along 1, off the edge. */
  private static final double HEADROOM = 0.015;

  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean lineAtZero;

  void include(double value) {
    if (Double.isFinite(value)) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }

  /** Includes the position of a line, which must not vanish under the other axis. */
  void includeWithRoom(double value) {
    include(value);
    lineAtZero |= value == 0;
  }

  /** The distance from the least to the greatest value; 0 if there is none. */
  double span() {
    return min < max ? max - min : 0;
  }

  /** The axis with the given ends; an end that is not finite leaves a margin around the data. */
  Axis axis(String label, double fixedMin, double fixedMax) {
    boolean freeMin = !Double.isFinite(fixedMin);
    boolean freeMax = !Double.isFinite(fixedMax);
    double low = freeMin ? (min <= max ? min : 0) : fixedMin;
    double high = freeMax ? (min <= max ? max : 1) : fixedMax;
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= size * 1e-9) {
      double room = size == 0 ? 1 : size / 2;
      return freeMin && !freeMax
          ? new Axis(label, high - room, high)
          : new Axis(label, freeMin && low != 0 ? low - room : low, low + room);
    }
    double span = high - low;
    double margin = MARGIN * span;
    if (freeMin) {
      low = low >= 0 && !lineAtZero ? Math.max(0, low - margin) : low - margin;
    }
    return new Axis(label, low, high + (freeMax ? margin : HEADROOM * span));
  }
}
