package org.residua.analysis.table;

import java.util.List;
import java.util.stream.Stream;

/** The name and columns of an output table. It follows from the settings alone. */
public record TableSpec(String name, String description, List<Column> columns) {
  /** Copies the list. */
  public TableSpec {
    columns = List.copyOf(columns);
  }

  /** A table with the given columns. */
  public static TableSpec of(String name, String description, Column... columns) {
    return new TableSpec(name, description, List.of(columns));
  }

  /** This table with more columns at its end. */
  public TableSpec plus(Column... more) {
    return new TableSpec(
        name, description, Stream.concat(columns.stream(), Stream.of(more)).toList());
  }

  /** This table with the {@link Column#GROUP} column in front. */
  public TableSpec grouped() {
    return new TableSpec(
        name, description, Stream.concat(Stream.of(Column.GROUP), columns.stream()).toList());
  }
}
