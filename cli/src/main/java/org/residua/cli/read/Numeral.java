package org.residua.cli.read;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A copied cell that looks like a number with a point or comma. It keeps its digits, but must take
 * the output's decimal mark, or the next command could not read it beside our own numbers.
 */
public final class Numeral {
  private static final Pattern NO_DIGIT_OR_SIGN = Pattern.compile("[^\\d.,eE+\\u2212-]");
  private static final int DIGITS_OF_A_THOUSAND = 3;

  private final String text;
  private final ColumnMarks marks;
  private final int column;

  private Numeral(String text, ColumnMarks marks, int column) {
    this.text = text;
    this.marks = marks;
    this.column = column;
  }

  /** Null if the cell is the same with either mark, or is clearly no number. */
  static @Nullable Numeral of(String text, ColumnMarks marks, int column) {
    boolean signed = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    return signed && Character.isDigit(text.charAt(text.length() - 1))
        ? new Numeral(text, marks, column)
        : null;
  }

  /** The cell with that decimal mark if its column holds numbers, and otherwise as it was. */
  public String with(DecimalMark wanted) {
    DecimalMark other = wanted.other();
    boolean fitsAsItIs =
        text.indexOf(other.sign()) < 0
            && text.length() - 1 - text.lastIndexOf(wanted.sign()) != DIGITS_OF_A_THOUSAND;
    if (fitsAsItIs || marks.of(column) != other) {
      return text;
    }
    return NO_DIGIT_OR_SIGN
        .matcher(DecimalMark.narrowed(text).replace(wanted.sign(), ' '))
        .replaceAll("")
        .replace(other.sign(), wanted.sign());
  }

  @Override
  public String toString() {
    return text;
  }
}
