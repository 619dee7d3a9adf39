package org.residua.analysis.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.residua.analysis.plot.Series.Kind;

/**
 * Chooses the points of a long series that are enough to draw it. Every kept point is one of the
 * given points, so the values that a reader sees on it are exact.
 *
 * <p>A curve is cut into columns narrower than a pixel, and each keeps its first, last, lowest and
 * highest point, and both ends of a jump that makes up most of its height. A column is also limited
 * in how many points it stands for, which leaves detail to zoom into where the data crowd.
 */
final class Thinning {
  /** A series of up to this many points is kept whole. */
  static final int KEPT_WHOLE = 5000;

  /** The least number of columns across a series; about twice the pixels of a wide view. */
  static final int COLUMNS = 2000;

  private static final int CROWD_COLUMNS = 500;
  private static final int MARK_CELLS = 1000;

  private final Kind kind;
  private final int size;
  private final IntToDoubleFunction x;
  private final IntToDoubleFunction low;
  private final IntToDoubleFunction high;

  Thinning(
      Kind kind,
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction low,
      IntToDoubleFunction high) {
    this.kind = kind;
    this.size = size;
    this.x = x;
    this.low = low;
    this.high = high;
  }

  Series series(String label) {
    Extent xs = new Extent();
    Extent ys = new Extent();
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (isUsable(i)) {
        count++;
        xs.include(x.applyAsDouble(i));
        ys.include(kind.isScattered() ? low.applyAsDouble(i) : 0);
      }
    }
    int[] kept;
    if (count <= KEPT_WHOLE || kind.isAlongRows()) {
      kept = usable().toArray();
    } else if (kind.isScattered()) {
      kept = onePerCell(xs.span() / MARK_CELLS, ys.span() / MARK_CELLS);
    } else {
      kept = columnExtremes(xs.span() / COLUMNS);
    }
    double[] lows = Arrays.stream(kept).mapToDouble(low).toArray();
    double[] highs = kind.hasLimits() ? Arrays.stream(kept).mapToDouble(high).toArray() : lows;
    return new Series(
        kind,
        label,
        kept.length < count,
        Arrays.stream(kept).mapToDouble(x).toArray(),
        lows,
        highs);
  }

  private IntStream usable() {
    return IntStream.range(0, size).filter(this::isUsable);
  }

  private boolean isUsable(int i) {
    return Double.isFinite(x.applyAsDouble(i))
        && (!kind.isScattered() || Double.isFinite(low.applyAsDouble(i)));
  }

  private int[] onePerCell(double width, double height) {
    Set<Long> taken = new HashSet<>();
    IntStream.Builder kept = IntStream.builder();
    usable()
        .forEachOrdered(
            i -> {
              long column = (long) (x.applyAsDouble(i) / width);
              long row = (long) (low.applyAsDouble(i) / height);
              if (taken.add(column * (2 * MARK_CELLS + 1) + row)) {
                kept.add(i);
              }
            });
    return kept.build().toArray();
  }

  private int[] columnExtremes(double width) {
    IntStream.Builder kept = IntStream.builder();
    int crowd = size / CROWD_COLUMNS;
    Column column = new Column();
    for (int i = 0; i < size; i++) {
      double at = x.applyAsDouble(i);
      if (!Double.isFinite(at)) {
        continue;
      }
      if (column.first >= 0 && (Math.abs(at - column.start) > width || i - column.first >= crowd)) {
        column.keep(kept);
        column = new Column();
      }
      double lowValue = low.applyAsDouble(i);
      column.add(i, at, lowValue, kind.isShaded() ? high.applyAsDouble(i) : lowValue);
    }
    column.keep(kept);
    return kept.build().toArray();
  }

  /** The points that shape one column. An index is negative until there is such a point. */
  private static final class Column {
    private final double[] best = new double[4];
    private final int[] extremes = {-1, -1, -1, -1};
    private double start;
    private int first = -1;
    private int last = -1;
    private int firstValue = -1;
    private int lastValue = -1;
    private int finalGap = -1;
    private double lastHeight;
    private double jumpHeight;
    private int jumpFrom = -1;
    private int jumpTo = -1;

    void add(int i, double at, double low, double high) {
      if (first < 0) {
        first = i;
        start = at;
      }
      last = i;
      if (Series.isGap(low, high)) {
        finalGap = finalGap < 0 ? i : finalGap;
        return;
      }
      double height = Double.isFinite(low) ? low : high;
      if (lastValue >= 0 && Math.abs(height - lastHeight) > jumpHeight) {
        jumpHeight = Math.abs(height - lastHeight);
        jumpFrom = lastValue;
        jumpTo = i;
      }
      lastHeight = height;
      firstValue = firstValue < 0 ? i : firstValue;
      lastValue = i;
      finalGap = -1;
      compete(0, i, low);
      compete(1, i, -low);
      compete(2, i, high);
      compete(3, i, -high);
    }

    private void compete(int slot, int i, double value) {
      if (extremes[slot] < 0 || value > best[slot]) {
        extremes[slot] = i;
        best[slot] = value;
      }
    }

    void keep(IntStream.Builder kept) {
      double height = Double.isFinite(best[0]) ? best[0] + best[1] : best[2] + best[3];
      if (jumpHeight < height / 2) {
        jumpFrom = -1;
        jumpTo = -1;
      }
      IntStream.concat(
              IntStream.of(first, firstValue, lastValue, finalGap, jumpFrom, jumpTo, last),
              Arrays.stream(extremes))
          .filter(i -> i >= 0)
          .sorted()
          .distinct()
          .forEachOrdered(kept);
    }
  }
}
