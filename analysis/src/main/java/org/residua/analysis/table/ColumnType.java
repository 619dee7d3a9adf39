package org.residua.analysis.table;

/** What an output column holds. Any cell may be missing. */
public enum ColumnType {
  /** A finite double. */
  NUMBER,
  /** A long. */
  COUNT,
  /** A string. */
  TEXT,
  /** True or false. */
  FLAG,
  /** A value of the input's group column, in that column's own type. */
  GROUP
}
