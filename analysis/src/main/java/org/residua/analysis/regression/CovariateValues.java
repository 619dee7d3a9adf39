package org.residua.analysis.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One covariate's values in one group's rows, kept in pieces so that they grow without copying. */
final class CovariateValues {
  private static final int PIECE_BITS = 12;
  private static final int PIECE = 1 << PIECE_BITS;

  /** Only the first piece starts small, for tables of many small groups. */
  private double[] piece = new double[4];

  private double[][] pieces = {piece};
  private int filled;
  private int fullPieces;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double unitsAtLowest;
  private double unitsAtHighest;
  private double total;

  /** Sums over the units of the distance from the first value, and of its square. */
  private double distances;

  private double squares;

  /** Adds a row that stands for that many units. */
  void add(double value, double count) {
    if (filled == piece.length) {
      grow();
    }
    piece[filled++] = value;
    total += count * value;
    double distance = value - pieces[0][0];
    distances += count * distance;
    squares += count * distance * distance;
    if (value < lowest) {
      lowest = value;
      unitsAtLowest = 0;
    }
    if (value > highest) {
      highest = value;
      unitsAtHighest = 0;
    }
    // Apart from the above, since a column of 0 and 1 is at an extreme at random.
    unitsAtLowest += count * (value == lowest ? 1 : 0);
    unitsAtHighest += count * (value == highest ? 1 : 0);
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  /** The sum over the units. */
  double total() {
    return total;
  }

  /** The value furthest from the mean of that many units. */
  double furthest(double units) {
    return highest - total / units > total / units - lowest ? highest : lowest;
  }

  /**
   * The share of the squares about the mean that one unit with that value has; NaN if all are
   * alike.
   */
  double shareOfSquares(double value, double units) {
    double deviation = value - pieces[0][0] - distances / units;
    return deviation * deviation / (squares - distances * distances / units);
  }

  /** The number of units that have the lowest or the highest value, whichever is given. */
  double unitsAt(double extreme) {
    return extreme < highest ? unitsAtLowest : unitsAtHighest;
  }

  /** A new array of the values in those rows. */
  double[] at(int[] rows) {
    double[] values = new double[rows.length];
    for (int from = 0; from < rows.length; from += PIECE) {
      copy(rows, values, from, Math.min(rows.length, from + PIECE));
    }
    return values;
  }

  /** The different values, which must be the numbers of levels. */
  IntStream levels() {
    BitSet present = new BitSet();
    for (int index = 0; index <= fullPieces; index++) {
      for (int row = 0; row < (index < fullPieces ? PIECE : filled); row++) {
        present.set((int) pieces[index][row]);
      }
    }
    return present.stream();
  }

  private void copy(int[] rows, double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = pieces[rows[i] >>> PIECE_BITS][rows[i] & (PIECE - 1)];
    }
  }

  private void grow() {
    if (filled < PIECE) {
      piece = Arrays.copyOf(piece, 2 * filled);
    } else {
      piece = new double[PIECE];
      filled = 0;
      fullPieces++;
      pieces = fullPieces < pieces.length ? pieces : Arrays.copyOf(pieces, 2 * fullPieces);
    }
    pieces[fullPieces] = piece;
  }
}
