package org.residua.core.fit;

import java.util.Arrays;

/** Rows that are added one by one. */
final class RowList implements WeightedRows {
  private static final int FIELDS = 4;

  private double[] cells = new double[64 * FIELDS];
  private int size;

  /** Adds a row, unless its weight is 0. */
  void add(double entry, double lower, double upper, double weight) {
    if (weight == 0) {
      return;
    }
    int at = size++ * FIELDS;
    if (at == cells.length) {
      cells = Arrays.copyOf(cells, 2 * at);
    }
    cells[at] = entry;
    cells[at + 1] = lower;
    cells[at + 2] = upper;
    cells[at + 3] = weight;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double entry(int row) {
    return cells[row * FIELDS];
  }

  @Override
  public double lower(int row) {
    return cells[row * FIELDS + 1];
  }

  @Override
  public double upper(int row) {
    return cells[row * FIELDS + 2];
  }

  @Override
  public double weight(int row) {
    return cells[row * FIELDS + 3];
  }
}
