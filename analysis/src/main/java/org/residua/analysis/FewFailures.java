package org.residua.analysis;

import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.RiskTable;

/** The warning of a method whose intervals rest on the normal approximation. */
public final class FewFailures {
  /** Below this many failures that approximation is rough. */
  public static final int ENOUGH = 10;

  private FewFailures() {}

  /** Warns if there are failures, but few. What no failure at all means is the method's to say. */
  public static void check(RiskTable table, Warnings warnings) {
    if (table.totalEvents() > 0 && table.totalEvents() < ENOUGH) {
      warnings.add(
          "With only {}, standard errors and intervals are rough.",
          Wording.counted(table.totalEvents(), "failure"));
    }
  }
}
