package org.residua.analysis.lifetimes;

import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Counts what the Builder made of a table. */
final class BuiltCounts {
  private long rows;
  private double failures;
  private double survivors;
  private double late;
  private long rejected;
  private String firstRejected = "";

  void add(Life life) {
    rows++;
    double units = (double) life.count();
    failures += life.failed() ? units : 0;
    survivors += life.failed() ? 0 : units;
    late += life.entry() > 0 ? units : 0;
  }

  void reject(RowCursor cells, BadRow fault) {
    if (rejected++ == 0) {
      firstRejected =
          Wording.fill(
              "column {}, row {}: {}",
              Wording.quoted(fault.column()),
              cells.rowName(),
              fault.reason());
    }
  }

  /** The rows of the table of lifetimes. */
  long rows() {
    return rows;
  }

  long rejected() {
    return rejected;
  }

  /** A line such as "3 units: 2 failed, 1 censored". */
  String summary() {
    return Wording.fill(
        "{}: {} failed, {} censored{}",
        Wording.counted((long) (failures + survivors), "unit"),
        failures,
        survivors,
        late == 0 ? "" : "; " + Wording.number(late) + " entered late");
  }

  void report(InputLayout layout, Warnings warnings) {
    if (rejected > 0) {
      warnings.doubt(
          "Set aside {} that cannot be right, in the table of rejected rows. First: {}",
          Wording.counted(rejected, "row"),
          firstRejected);
    }
    if (rows == 0) {
      warnings.grave("The input has no usable rows, so the results are empty.");
    } else if (survivors == 0 && layout == InputLayout.MARKED) {
      warnings.note("No cell carries a survivor's mark, so every unit counts as failed.");
    }
  }
}
