package org.residua.analysis.table;

/**
 * A value of the input's group or strata column.
 *
 * @param label its text; empty only for {@link #ALL}
 * @param hostValue what the host's input table gave for it, so that output can keep its type
 */
public record Group(String label, Object hostValue) {
  /** The one group of data that have no group column. */
  public static final Group ALL = new Group("", "");
}
