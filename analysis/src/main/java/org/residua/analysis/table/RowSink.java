package org.residua.analysis.table;

/**
 * Where a host receives an output table, cell by cell in column order. It is given no NaN and no
 * infinity, and always the call that fits the column's type, or {@link #missing}.
 */
public interface RowSink {
  /** A cell of a {@link ColumnType#NUMBER} column. */
  void number(double value);

  /** A cell of a {@link ColumnType#COUNT} column. */
  void count(long value);

  /** A cell of a {@link ColumnType#TEXT} column. */
  void text(String value);

  /** A cell of a {@link ColumnType#FLAG} column. */
  void flag(boolean value);

  /** A cell of a {@link ColumnType#GROUP} column. */
  void group(Group value);

  /** A cell of a {@link Column#copy copied} column, as the host's input table gave it. */
  default void copy(Object hostValue) {
    text(hostValue.toString());
  }

  /** A missing cell of any column. */
  void missing();

  /** Ends the row. */
  void endRow();
}
