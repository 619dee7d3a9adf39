package org.residua.cli.read;

import static org.residua.cli.read.DecimalMark.COMMA;
import static org.residua.cli.read.DecimalMark.POINT;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/**
 * Reads a file's numbers, all with one decimal mark. The first value that can be read in only one
 * way decides it. Before a value such as 1,234 is read, the rest of the file is searched for one.
 */
final class Numbers {
  /** Commas between cells all but rule out decimal commas, so no second pass is spent on them. */
  private static final int ROWS_SEARCHED_IF_COMMA_SEPARATED = 200;

  private final Header header;
  private final boolean[] holdsNumbers;
  private final Supplier<RowReader> anotherPass;
  private final Doubts doubts;
  private @Nullable DecimalMark mark;

  /** Completes "since": why the mark is what it is. */
  private String reason = "that is the decimal mark you named";

  /** Whether the user or the deciding value vouches that the other sign parts thousands. */
  private boolean thousandsExpected = true;

  /**
   * Starts with the mark that the user gave, if any.
   *
   * @param holdsNumbers for each column, whether it must
   * @param anotherPass gives a new reader that stands on the header
   */
  Numbers(
      @Nullable DecimalMark given,
      Source source,
      Header header,
      boolean[] holdsNumbers,
      Supplier<RowReader> anotherPass,
      Doubts doubts) {
    mark = given;
    this.header = header;
    this.holdsNumbers = holdsNumbers;
    this.anotherPass = anotherPass;
    this.doubts = doubts;
    if (given == null && source.isSheet()) {
      decide(POINT, "a workbook's numbers are read so");
      thousandsExpected = false;
    }
  }

  /**
   * The cell of a column of numbers; NaN if it is no number with either mark.
   *
   * @param digits takes a cell's text to the part that spells its number
   */
  double read(Row row, int column, UnaryOperator<String> digits) {
    double value = readPlain(row, column);
    return Double.isNaN(value) ? readSpelling(row, column, digits) : value;
  }

  /** The cell of any other column, such as a group's name. It decides and refuses nothing. */
  double readIfNumber(Row row, int column) {
    DecimalMark likely = mark == null ? POINT : mark;
    double value = likely.readPlain(row.chars(), row.from(column), row.to(column));
    if (!Double.isNaN(value)) {
      return value;
    }
    String text = row.text(column);
    value = likely.read(text);
    return Double.isNaN(value) ? likely.other().read(text) : value;
  }

  private double readPlain(Row row, int column) {
    return mark == null
        ? DecimalMark.readWhole(row.chars(), row.from(column), row.to(column))
        : mark.readPlain(row.chars(), row.from(column), row.to(column));
  }

  private double readSpelling(Row row, int column, UnaryOperator<String> digits) {
    String text = DecimalMark.narrowed(digits.apply(row.text(column)));
    DecimalMark used = mark;
    if (used == null) {
      if (Double.compare(POINT.read(text), COMMA.read(text)) == 0) {
        return POINT.read(text);
      }
      used = decideBy(row, text);
      if (used == null) {
        used = decideByOtherRows(row, column, digits);
      }
    }
    double value = used.read(text);
    if (Double.isNaN(value) && !Double.isNaN(used.other().read(text))) {
      throw new BadInputException(
          "{}: {} does not fit a decimal {}, which was taken since {}. Write all numbers alike, or"
              + " name the decimal mark (--decimal).",
          place(row, column),
          Wording.quoted(text),
          name(used),
          reason);
    }
    if (!thousandsExpected && text.indexOf(used.other().sign()) >= 0 && !Double.isNaN(value)) {
      thousandsExpected = true;
      if (!Double.isNaN(used.other().read(text))) {
        doubts.add(
            "{}: {} was read as {}, since {}. Confirm the decimal mark (--decimal {}), or write all"
                + " numbers alike.",
            place(row, column),
            Wording.quoted(text),
            value,
            reason,
            name(used));
      }
    }
    return value;
  }

  /** Sets the mark if only one can read the cell, and returns it. */
  private @Nullable DecimalMark decideBy(Row row, String text) {
    boolean point = !Double.isNaN(POINT.read(text));
    if (point == !Double.isNaN(COMMA.read(text))) {
      return null;
    }
    DecimalMark found = point ? POINT : COMMA;
    decide(found, "row " + row.name() + " has " + Wording.quoted(text));
    thousandsExpected = text.indexOf(found.other().sign()) >= 0;
    return found;
  }

  private DecimalMark decideByOtherRows(Row row, int column, UnaryOperator<String> digits) {
    String text = DecimalMark.narrowed(digits.apply(row.text(column)));
    boolean point = text.indexOf(POINT.sign()) >= 0;
    char separator = header.names().size() == 1 ? '\n' : header.syntax().separator();
    long limit = point && separator == ',' ? ROWS_SEARCHED_IF_COMMA_SEPARATED : Long.MAX_VALUE;
    RowReader ahead = anotherPass.get();
    for (long searched = 0; searched < limit && ahead.next(); searched++) {
      for (int each = 0; each < holdsNumbers.length; each++) {
        DecimalMark found =
            holdsNumbers[each] ? decideBy(ahead.row(), digits.apply(ahead.row().text(each))) : null;
        if (found != null) {
          return found;
        }
      }
    }
    String ambiguity =
        Wording.fill(
            "{}: {} is {} with a decimal point and {} with a decimal comma, and no other value"
                + " tells which is meant.",
            place(row, column),
            Wording.quoted(text),
            POINT.read(text),
            COMMA.read(text));
    if (!point || separator == ';') {
      throw new BadInputException("{} Add --decimal point or --decimal comma.", ambiguity);
    }
    if (separator != ',') {
      doubts.add("{} The point was taken. Add --decimal point or --decimal comma.", ambiguity);
    }
    decide(POINT, "row " + row.name() + " has " + Wording.quoted(text));
    thousandsExpected = false;
    return POINT;
  }

  private void decide(DecimalMark found, String why) {
    mark = found;
    reason = why;
  }

  private String place(Row row, int column) {
    return "Column " + Wording.quoted(header.names().get(column)) + ", row " + row.name();
  }

  private static String name(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
