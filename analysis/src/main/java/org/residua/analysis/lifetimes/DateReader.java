package org.residua.analysis.lifetimes;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.Codes;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/** Reads dates in the format that the user set. One that shows its own order is read in any. */
final class DateReader {
  /** A register repeats its dates, and a century has fewer days than this. */
  private static final int REMEMBERED = 1 << 16;

  private static final String SPREADSHEET = "excel";

  /** Right from March 1900 on; before that, spreadsheets count a leap day that never was. */
  private static final double SPREADSHEET_ORIGIN = WrittenDate.startOf(LocalDate.of(1899, 12, 30));

  private static final int FIRST_DAY_NUMBER = 61;
  private static final Pattern DAY_NUMBER = Pattern.compile("\\d{2,7}([.,]\\d+)?");
  private static final Pattern SHORT_YEAR_FIRST =
      Pattern.compile("\\d\\d[-/. ]*\\p{L}{3,}[-/. ]*\\d\\d?(\\D.*)?");
  private static final int FIRST_YEAR = 1000;

  private final @Nullable String format;
  private final @Nullable DateOrder order;
  private final boolean dayNumbers;
  private final @Nullable DateTimeFormatter pattern;
  private final int lastYear;
  private final Map<String, WrittenDate> known = new HashMap<>();

  /**
   * Checks the format.
   *
   * @param format dmy, mdy, ymd, excel or a pattern; null for none
   * @param lastYear the last year that two digits can mean
   */
  DateReader(@Nullable String format, int lastYear) {
    this.format = format;
    this.lastYear = lastYear;
    String name = format == null ? "" : Codes.fold(format);
    order =
        Arrays.stream(DateOrder.values())
            .filter(each -> each.label().equals(name))
            .findFirst()
            .orElse(null);
    dayNumbers = name.equals(SPREADSHEET);
    pattern = format == null || order != null || dayNumbers ? null : compile(format.strip());
  }

  /** The order that the user set, if any. */
  @Nullable DateOrder order() {
    return order;
  }

  int lastYear() {
    return lastYear;
  }

  /** Null if the text is no date. */
  @Nullable WrittenDate read(String text) {
    WrittenDate date = known.get(text);
    if (date == null) {
      date = parse(text);
      if (date != null && known.size() < REMEMBERED) {
        known.put(text, date);
      }
    }
    return date;
  }

  /** The moment, if the text and the format leave one reading; otherwise NaN. */
  double onlyReading(WrittenDate date) {
    if (order != null) {
      return date.in(order);
    }
    double[] readings =
        Arrays.stream(DateOrder.values())
            .mapToDouble(date::in)
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    return readings.length == 1 ? readings[0] : Double.NaN;
  }

  /** Says of a text that is no date what it seems to be, and the way on. */
  String whyNoDate(String text) {
    String quoted = Wording.quoted(text);
    if (Codes.canonical(text).matches("[01]|true|false|yes|no|[xyn]")) {
      return quoted
          + " is no date. If the column tells whether a unit failed, choose it as the event column"
          + " (--event), and the date on which its service ended as the removal date (--removed).";
    }
    if (format != null) {
      return Wording.fill(
          "{} is no date in the date format (--date-format) {}. Correct the one or the other.",
          quoted,
          Wording.quoted(format));
    }
    if (text.matches("\\d{5}([.,]\\d+)?")) {
      return quoted
          + " looks like a spreadsheet's day number. If it is one, set the date format"
          + " (--date-format) to excel.";
    }
    if (text.matches("\\d{4}([-/.]\\d\\d?)?|(\\d\\d?|\\p{L}{3,})[-/. ]\\d{4}")) {
      return quoted
          + " names no day. To take the first day of the year or month, set the date format"
          + " (--date-format) to a pattern such as yyyy, yyyy-MM or MM/yyyy.";
    }
    return quoted
        + " is no date. Write it as in 2021-03-31, or set the date format (--date-format) to a"
        + " pattern such as dd.MM.yyyy.";
  }

  private @Nullable WrittenDate parse(String text) {
    if (dayNumbers && DAY_NUMBER.matcher(text).matches()) {
      double days = Double.parseDouble(text.replace(',', '.'));
      return days < FIRST_DAY_NUMBER
          ? null
          : WrittenDate.at(SPREADSHEET_ORIGIN + Math.rint(days * WrittenDate.DAY), null, false);
    }
    WrittenDate date = pattern == null ? null : byPattern(pattern, text);
    if (date != null) {
      return date;
    }
    date = WrittenDate.read(order == DateOrder.YMD ? withCentury(text) : text, lastYear);
    return date != null && (date.showsOrder() || (pattern == null && !dayNumbers)) ? date : null;
  }

  /** Beside a month's name, two leading digits would otherwise be taken for the day. */
  private String withCentury(String text) {
    return SHORT_YEAR_FIRST.matcher(text).matches()
        ? WrittenDate.fullYear(Integer.parseInt(text.substring(0, 2)), lastYear) + text.substring(2)
        : text;
  }

  private @Nullable WrittenDate byPattern(DateTimeFormatter formatter, String text) {
    try {
      TemporalAccessor parts = formatter.parse(Codes.canonical(text));
      LocalDate day = LocalDate.from(parts);
      boolean shortYear = !text.contains(Integer.toString(day.getYear()));
      if (shortYear) {
        day = day.withYear(WrittenDate.fullYear(day.getYear() % 100, lastYear));
      }
      LocalTime time = parts.query(TemporalQueries.localTime());
      double seconds = WrittenDate.startOf(day) + (time == null ? 0 : time.toNanoOfDay() / 1e9);
      ZoneOffset offset = parts.query(TemporalQueries.offset());
      ZoneId zone = parts.query(TemporalQueries.zoneId());
      if (offset == null && zone != null) {
        offset = zone.getRules().getOffset(day.atTime(time == null ? LocalTime.MIDNIGHT : time));
      }
      return day.getYear() < FIRST_YEAR ? null : WrittenDate.at(seconds, offset, shortYear);
    } catch (DateTimeException doesNotFit) {
      return null;
    }
  }

  /** Takes DD/MM/YYYY and dd/mm/yyyy as they are meant, not as Java would. */
  private static DateTimeFormatter compile(String format) {
    String letters = format.replace('Y', 'y').replace('D', 'd');
    if (!letters.contains("H") && !letters.contains("h")) {
      letters = letters.replace('m', 'M');
    }
    if (!letters.contains("yy") || (letters.contains("d") && !letters.contains("M"))) {
      throw unknown(format);
    }
    try {
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .parseLenient()
          .appendPattern(letters.contains("a") ? letters : letters.replace('h', 'H'))
          .parseDefaulting(ChronoField.ERA, 1)
          .parseDefaulting(ChronoField.MONTH_OF_YEAR, 1)
          .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw unknown(format);
    }
  }

  private static BadInputException unknown(String format) {
    return new BadInputException(
        "The date format (--date-format) {} is none of dmy, mdy, ymd and excel, and no pattern such"
            + " as dd.MM.yyyy HH:mm.",
        Wording.quoted(format));
  }
}
