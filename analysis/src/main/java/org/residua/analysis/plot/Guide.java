package org.residua.analysis.plot;

import java.util.function.DoubleUnaryOperator;

/** A reference line across the whole plot. The diagonal has no use for its position. */
record Guide(Direction direction, String label, double position) {
  /** Stored plots hold these names. */
  enum Direction {
    VERTICAL,
    HORIZONTAL,
    DIAGONAL
  }

  boolean isFinite() {
    return Double.isFinite(position);
  }

  /** This line with its value turned into a position. */
  Guide placed(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    return switch (direction) {
      case VERTICAL -> new Guide(direction, label, x.applyAsDouble(position));
      case HORIZONTAL -> new Guide(direction, label, y.applyAsDouble(position));
      case DIAGONAL -> this;
    };
  }

  /** This line where the vertical axis shows one minus its values. */
  Guide complement() {
    return placed(x -> x, y -> 1 - y);
  }

  void extend(Extent xs, Extent ys) {
    if (direction == Direction.VERTICAL) {
      xs.includeWithRoom(position);
    } else if (direction == Direction.HORIZONTAL) {
      ys.includeWithRoom(position);
    }
  }
}
