package org.residua.analysis.lifetimes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.residua.analysis.input.Codes;
import org.residua.analysis.lifetimes.Remarks.Remark;
import org.residua.analysis.message.Wording;
import org.residua.core.Ties;

/** The {@link RowRule}s of the layouts whose cells are ages already. */
final class AgeColumns {
  /**
   * 7+, 9*, *9, >12, >=12 and 7 (censored), also with the single sign or in full-width characters.
   */
  private static final Pattern MARK =
      Pattern.compile(
          "^(>=?|[*\\u2265\\uFF1E])|([+*\\uFF0B\\uFF0A\\u207A]|\\(c\\)|\\(?(cens|susp)\\p{L}{0,9}\\.?\\)?)$",
          Pattern.CASE_INSENSITIVE);

  private static final Remark NO_ENTRY =
      Remark.note("The entry is missing in {}, which count as observed from new.");

  private AgeColumns() {}

  /** Whether the text is an age with a survivor's mark. */
  static boolean isMarked(String text) {
    return MARK.matcher(text).find() && unmarked(text).matches("\\d[\\d.,]*");
  }

  /** A failed unit may also have the age at which it was last seen working. */
  static List<Life> twoAges(RowCursor cells, Remarks remarks) {
    double failure = cells.age(Role.FAILURE_AGE);
    double survivor = cells.age(Role.SURVIVOR_AGE);
    boolean failed = !Double.isNaN(failure);
    if (!failed && Double.isNaN(survivor)) {
      throw cells.fault(
          Role.SURVIVOR_AGE, "the unit has an age neither as failed nor as working. Fill one in.");
    }
    if (failed && survivor > failure && Ties.before(failure, survivor)) {
      throw cells.fault(
          Role.SURVIVOR_AGE,
          "the unit was working at {}, after it failed at {}. Correct that; or, if the two ages are"
              + " of different units, set the layout (--layout) to two-lists.",
          survivor,
          failure);
    }
    return one(cells, remarks, failed ? failure : survivor, failed);
  }

  static List<Life> twoLists(RowCursor cells) {
    List<Life> lives = new ArrayList<>(2);
    for (Role role : InputLayout.TWO_LISTS.required()) {
      double age = cells.age(role);
      if (!Double.isNaN(age)) {
        lives.add(new Life(0, age, role == Role.FAILURE_AGE, 1));
      }
    }
    return lives;
  }

  static List<Life> marked(RowCursor cells, Remarks remarks) {
    if (cells.isEmpty(Role.TIME)) {
      throw cells.fault(Role.TIME, "the age is missing. Fill it in.");
    }
    String text = cells.text(Role.TIME);
    double age = cells.numberWithin(Role.TIME, AgeColumns::unmarked);
    if (text.startsWith("<") || text.startsWith("\u2264")) {
      throw cells.fault(
          Role.TIME,
          "{} says that the unit failed before that age. Give such data as columns of lower and"
              + " upper limits to the Interval Survival Estimator.",
          Wording.quoted(text));
    }
    if (Double.isNaN(age) || text.startsWith("+")) {
      throw cells.fault(
          Role.TIME,
          "{} is neither an age nor a survivor's marked age, such as 7+, 9* or >12. Write it so, without a unit.",
          Wording.quoted(text));
    }
    return one(cells, remarks, cells.checkedAge(Role.TIME, age), unmarked(text).equals(text));
  }

  private static String unmarked(String cell) {
    String text = Codes.trim(cell);
    boolean plain =
        text.isEmpty()
            || (Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(text.length() - 1)));
    return plain ? text : Codes.trim(MARK.matcher(text).replaceFirst(""));
  }

  private static List<Life> one(RowCursor cells, Remarks remarks, double time, boolean failed) {
    double entry = cells.age(Role.ENTRY);
    long count = cells.count();
    if (Double.isNaN(entry)) {
      if (cells.has(Role.ENTRY)) {
        remarks.add(NO_ENTRY);
      }
      entry = 0;
    } else if (Ties.before(time, entry)) {
      throw cells.fault(
          Role.ENTRY,
          "the entry {} lies after the time {}. Both must be ages, counted from new.",
          entry,
          time);
    }
    return List.of(new Life(entry, time, failed, count));
  }
}
