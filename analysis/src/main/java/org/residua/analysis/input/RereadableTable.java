package org.residua.analysis.input;

import java.util.function.UnaryOperator;

/** A host's table for an analysis that keeps no rows, and so must read them more than once. */
public interface RereadableTable extends InputTable, AutoCloseable {
  /** The same table, standing before its first row. The caller closes it. */
  RereadableTable again();

  /**
   * The number within a cell, read as strictly as in a column of numbers; NaN if there is none.
   *
   * @param digits takes the text of any cell of this column to the part that spells the number
   */
  double numberWithin(int column, UnaryOperator<String> digits);

  /** The cell, even a missing one, as {@link org.residua.analysis.table.Rows#copy} takes it. */
  default Object copy(int column) {
    return hostValue(column);
  }

  @Override
  void close();
}
