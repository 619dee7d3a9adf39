package org.residua.analysis.input;

import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/**
 * The suspicion that an unused column holds counts, in a table of lifetimes or of working units.
 */
public final class UnusedCount {
  /** Ends every warning of an unused column. */
  public static final String OR_IGNORE =
      "If it is something else, ignore unused columns (--ignore-unused).";

  private UnusedCount() {}

  /** Whether a column of that name is worth watching. "n" is, though it is too vague to choose. */
  public static boolean isSuspect(String column) {
    return ColumnRoles.isCount(column) || ColumnNames.fold(column).equals("n");
  }

  /** Warns of such a column whose values bear the suspicion out. */
  public static void warn(String column, Warnings warnings) {
    warnings.doubt(
        "Each row counts as one unit, but the unused column {} looks like a number of units. If it"
            + " is, choose it as the count column (--count). {}",
        Wording.quoted(column),
        OR_IGNORE);
  }
}
