package org.residua.analysis.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Reads a column of ages, and notices when its numbers look like dates. */
public final class AgeColumn {
  /** Fewer values than this fall into a narrow range by chance. */
  private static final int ENOUGH = 3;

  /**
   * A way to write dates as numbers. Values in the narrow range, about 2000 to 2030, are suspect by
   * themselves; those in the wide one only with a further sign.
   */
  private record Calendar(
      String description, double from, double to, double narrowFrom, double narrowTo) {}

  private static final Calendar YEARS = new Calendar("calendar years", 1900, 2060, 2000, 2030);
  private static final Calendar DAY_NUMBERS =
      new Calendar("dates, as a spreadsheet's day numbers", 18_264, 58_440, 36_526, 47_848);
  private static final List<Calendar> CALENDARS =
      List.of(
          DAY_NUMBERS,
          new Calendar("dates, written as year, month and day", 19e6, 20.61e6, 20e6, 20.31e6),
          new Calendar("dates, in seconds since 1970", 3e8, 2.9e9, 1.2e9, 1.93e9),
          new Calendar("dates, in milliseconds since 1970", 3e11, 2.9e12, 1.2e12, 1.93e12),
          YEARS);

  private final InputColumn column;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private long values;

  /** Reads ages from the column. */
  public AgeColumn(InputColumn column) {
    this.column = column;
  }

  /** The column itself. */
  InputColumn column() {
    return column;
  }

  /** The current cell as an {@link InputColumn#age age}. */
  public double read() {
    double age = column.age();
    if (age < least) {
      least = age;
    }
    if (age > most) {
      most = age;
    }
    values++;
    return age;
  }

  /** After the last row, warns if the ages look like dates. */
  public void finish(Warnings warnings) {
    finish(null, warnings);
  }

  /** The same, with the ages at entry as a further sign. */
  void finish(@Nullable AgeColumn entry, Warnings warnings) {
    for (Calendar calendar : CALENDARS) {
      if (liesIn(calendar.from(), calendar.to()) && isSuspect(calendar, entry)) {
        warnings.doubt(
            "The values of column {} run from {} to {} and look like {}, not like ages. If so, the"
                + " results are wrong: make ages with the {}. If they are ages, put their unit into"
                + " the column's name, as in hours or km.",
            Wording.quoted(column.name()),
            least,
            most,
            calendar.description(),
            Misfit.BUILDER);
      }
    }
  }

  private boolean isSuspect(Calendar calendar, @Nullable AgeColumn entry) {
    String words = ColumnNames.words(column.name());
    if (calendar.equals(YEARS) && words.matches(".*(year|jahr|annee|\\bano\\b).*")) {
      return true;
    }
    // As ages in days, these day numbers would all be over a century.
    boolean days =
        words.matches(
            calendar.equals(DAY_NUMBERS) ? ".*\\b(days?|tage|jours|dias)\\b.*" : ".*\\bday\\b.*");
    if (Vocabulary.any(words, Vocabulary.USE, Vocabulary.LOAD) && !days) {
      return false;
    }
    return ColumnRoles.isDate(column.name())
        || (entry != null && entry.liesIn(calendar.from(), calendar.to()))
        || (values >= ENOUGH && liesIn(calendar.narrowFrom(), calendar.narrowTo()));
  }

  private boolean liesIn(double from, double to) {
    return values > 0 && least >= from && most <= to;
  }
}
