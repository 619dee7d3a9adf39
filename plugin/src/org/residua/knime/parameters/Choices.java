package org.residua.knime.parameters;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.residua.knime.table.ColumnKind;

/** The entries of a drop-down list that are no column and no value. Workflows store them. */
public final class Choices {
  /** No column, or no value. */
  public static final String NONE = "<none>";

  /** The value is typed into a field of its own. */
  public static final String TYPED = "<typed>";

  private Choices() {}

  /** The choice, or null for none. A flow variable may say none with an empty string. */
  public static @Nullable String chosen(@Nullable String choice) {
    return choice == null || choice.isEmpty() || choice.equals(NONE) ? null : choice;
  }

  /**
   * The chosen column of a role that may stay empty, checked as {@link ColumnKind#require} does.
   */
  public static @Nullable String optionalColumn(
      DataTableSpec table, @Nullable String choice, ColumnKind kind, String role) {
    return chosen(choice) == null ? null : kind.require(table, choice, role);
  }

  /** The value picked from a list or typed beside it; null for none. */
  public static @Nullable String value(String choice, String typed) {
    return TYPED.equals(choice) ? typed : chosen(choice);
  }
}
