package org.residua.analysis.calibration;

import java.util.List;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.calibration.NullDistribution;

/**
 * One group's simulation.
 *
 * @param distributions one for each statistic; none if the group cannot be tested
 * @param account how the samples were simulated, or why none were
 */
public record Simulated(List<NullDistribution> distributions, double resolution, String account) {
  /** The table with the columns that {@link #endRow} writes. */
  public static TableSpec withColumns(TableSpec spec) {
    return spec.plus(
        Column.number(
            "Resolution", "The step to which the times are taken as rounded; 0 for exact times."),
        Column.text("Calibration", "How the samples without ageing were simulated."));
  }

  /** Whether there are p-values. */
  public boolean isTested() {
    return !distributions.isEmpty();
  }

  /** The conclusion for a group that cannot be tested. */
  public String noVerdict() {
    return "No verdict. " + account;
  }

  /** Writes how the p-values came about, and ends the row. */
  public void endRow(Rows rows) {
    if (isTested()) {
      rows.number(resolution).text(account).end();
    } else {
      rows.endWithMissing();
    }
  }
}
