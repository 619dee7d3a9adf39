package org.residua.analysis.table;

import java.util.function.Consumer;

/** An output table whose rows are made while they are written, and so take no memory. */
public final class OutputTable {
  private final TableSpec spec;
  private final long rowCount;
  private final Consumer<Rows> writer;

  /** A table of {@code rowCount} rows, which the writer produces anew on each call. */
  public OutputTable(TableSpec spec, long rowCount, Consumer<Rows> writer) {
    this.spec = spec;
    this.rowCount = rowCount;
    this.writer = writer;
  }

  /** The table's name and columns. */
  public TableSpec spec() {
    return spec;
  }

  /** How many rows {@link #writeTo} gives. */
  public long rowCount() {
    return rowCount;
  }

  /** Streams all rows. The sink may stop it by throwing. */
  public void writeTo(RowSink sink) {
    writer.accept(new Rows(spec, sink));
  }
}
