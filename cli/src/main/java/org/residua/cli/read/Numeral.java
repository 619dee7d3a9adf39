package org.residua.cli.read;

import java.util.function.BooleanSupplier;

/**
 * A copied cell that looks like a number with a fraction. It keeps its digits, but must take the
 * output's decimal mark, or the next command could not read it beside our own numbers.
 */
public final class Numeral {
  private final String text;
  private final DecimalMark mark;
  private final BooleanSupplier isDecimalColumn;

  /** Takes a test, which may be slow, of whether the whole column has numbers with that mark. */
  Numeral(String text, DecimalMark mark, BooleanSupplier isDecimalColumn) {
    this.text = text;
    this.mark = mark;
    this.isDecimalColumn = isDecimalColumn;
  }

  /** The cell with that decimal mark if it is a number, and otherwise as it was. */
  public String with(DecimalMark wanted) {
    return wanted != mark && isDecimalColumn.getAsBoolean()
        ? text.replace(mark.sign(), wanted.sign())
        : text;
  }

  @Override
  public String toString() {
    return text;
  }
}
