package org.residua.analysis.lifetimes;

import java.util.LinkedHashMap;
import java.util.Map;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Counts the rows of which there is something to say, and remembers the first of each kind. */
final class Remarks {
  /**
   * A kind of remark.
   *
   * @param template has a place for the count, as in "3 rows"
   * @param doubt whether it is a warning, and not a note
   */
  record Remark(String template, boolean doubt) {
    static Remark note(String template) {
      return new Remark(template, false);
    }

    static Remark doubt(String template) {
      return new Remark(template, true);
    }
  }

  private static final class Tally {
    private final String first;
    private long rows;

    Tally(String first) {
      this.first = first;
    }
  }

  private final RowCursor cells;
  private final Map<Remark, Tally> tallies = new LinkedHashMap<>();

  Remarks(RowCursor cells) {
    this.cells = cells;
  }

  /** Counts the current row. */
  void add(Remark remark) {
    tallies.computeIfAbsent(remark, key -> new Tally(cells.rowName())).rows++;
  }

  void report(Warnings warnings) {
    tallies.forEach(
        (remark, tally) -> {
          String template = remark.template() + " First: row {}.";
          String rows = Wording.counted(tally.rows, "row");
          if (remark.doubt()) {
            warnings.doubt(template, rows, tally.first);
          } else {
            warnings.note(template, rows, tally.first);
          }
        });
  }
}
