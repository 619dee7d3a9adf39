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
  private double total;

  /** Adds a row that stands for that many units. */
  void add(double value, double count) {
    if (filled == piece.length) {
      grow();
    }
    piece[filled++] = value;
    total += count * value;
    if (value < lowest) {
      lowest = value;
    }
    if (value > highest) {
      highest = value;
    }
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
