package org.residua.analysis.calibration;

import org.residua.analysis.table.Column;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;

/**
 * How a group's p-values came about.
 *
 * @param resolution the step of the simulated times; NaN if the group cannot be tested
 * @param text how the samples were simulated, or why none were
 */
public record Account(double resolution, String text) {
  /** The table with the columns that {@link #endRow} writes. */
  public static TableSpec withColumns(TableSpec spec) {
    return spec.plus(
        Column.number(
            "Resolution", "The step to which the times are taken as rounded; 0 for exact times."),
        Column.text("Calibration", "How the samples without ageing were simulated."));
  }

  /** Whether there are p-values. */
  public boolean isTested() {
    return !Double.isNaN(resolution);
  }

  /** The conclusion for a group that cannot be tested. */
  public String noVerdict() {
    return "No verdict. " + text;
  }

  /** Writes the account, and ends the row. */
  public void endRow(Rows rows) {
    if (isTested()) {
      rows.number(resolution).text(text).end();
    } else {
      rows.endWithMissing();
    }
  }
}
