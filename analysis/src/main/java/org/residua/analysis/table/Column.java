package org.residua.analysis.table;

/** An output column. Its description is a plain sentence for users. */
public record Column(String name, ColumnType type, String description) {
  /** The first column of every table when the data have groups. */
  public static final Column GROUP = group("Group", "The group that the row describes.");

  /** A column of doubles. */
  public static Column number(String name, String description) {
    return new Column(name, ColumnType.NUMBER, description);
  }

  /** A column of whole numbers. */
  public static Column count(String name, String description) {
    return new Column(name, ColumnType.COUNT, description);
  }

  /** A column of strings. */
  public static Column text(String name, String description) {
    return new Column(name, ColumnType.TEXT, description);
  }

  /** A column of true and false. */
  public static Column flag(String name, String description) {
    return new Column(name, ColumnType.FLAG, description);
  }

  /** A column of values from the input's group column. */
  public static Column group(String name, String description) {
    return new Column(name, ColumnType.GROUP, description);
  }
}
