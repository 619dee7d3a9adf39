package org.residua.analysis.input;

import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Counts the rows skipped for one reason, and remembers where the first was. */
public final class SkippedRows {
  private final String reason;
  private long count;
  private String first = "";

  /** The reason completes "Skipped 3 rows", as in "with a missing value". */
  public SkippedRows(String reason) {
    this.reason = reason;
  }

  /** Counts the current row, skipped because of its cell in that column. */
  public void add(InputColumn cause) {
    if (count++ == 0) {
      first = cause.place();
    }
  }

  /** Warns if any row was skipped. */
  public void finish(Warnings warnings) {
    finish("", warnings);
  }

  /** The same, with sentences that say more of these rows, each after a space. */
  void finish(String more, Warnings warnings) {
    if (count > 0) {
      warnings.doubt(template(more), Wording.counted(count, "row"), first);
    }
  }

  /** Gives a note in place of the warning, for rows that could have changed no result. */
  void note(Warnings warnings) {
    if (count > 0) {
      warnings.note(template(""), Wording.counted(count, "row"), first);
    }
  }

  long count() {
    return count;
  }

  private String template(String more) {
    return "Skipped {} " + reason + "." + more + " First: {}.";
  }
}
