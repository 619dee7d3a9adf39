package org.residua.analysis.plot;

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

  void extend(Extent xs, Extent ys) {
    if (direction == Direction.VERTICAL) {
      xs.includeWithRoom(position);
    } else if (direction == Direction.HORIZONTAL) {
      ys.includeWithRoom(position);
    }
  }
}
