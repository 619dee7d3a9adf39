package org.residua.cli.read;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * Spells a workbook's cells as a CSV file would: numbers in full, and dates with the year first.
 */
final class CellText {
  /** Quoted and escaped text, colours, conditions and locales, none of which tells the type. */
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
  private static final double LAST_DAY_NUMBER = 2_958_465;
  private static final double LARGEST_WHOLE = 1e15;

  private final DecimalMark mark;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private boolean anyFormula;
  private boolean anyResult;

  CellText(DecimalMark mark) {
    this.mark = mark;
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA) {
      anyFormula = true;
      anyResult |= value != null;
    }
    if (!(value instanceof BigDecimal exact)) {
      return value == null ? "" : value.toString();
    }
    double number = exact.doubleValue();
    if (isDate(cell) && number >= 0 && number <= LAST_DAY_NUMBER) {
      LocalDateTime date = cell.asDate();
      return date.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? date.toLocalDate().toString()
          : date.toString().replace('T', ' ');
    }
    return number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE
        ? Long.toString((long) number)
        : Double.toString(number).replace('.', mark.sign());
  }

  /** Programs other than spreadsheets write formulas without working them out. */
  boolean lacksResults() {
    return anyFormula && !anyResult;
  }

  /** The numbered formats from 27 to 36 and 50 to 58 are East Asian dates, and have no text. */
  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return dateFormats.computeIfAbsent(
          format, key -> DATE_PART.matcher(DECORATION.matcher(key).replaceAll("")).find());
    }
    Integer id = cell.getDataFormatId();
    return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
  }
}
