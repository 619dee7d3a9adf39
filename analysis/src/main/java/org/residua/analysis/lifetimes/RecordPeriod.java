package org.residua.analysis.lifetimes;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.lifetimes.LifetimesOptions.Dates;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/** The dates that the user set for the start and the end of the records; null if not set. */
record RecordPeriod(@Nullable WrittenDate from, @Nullable WrittenDate asOf) {
  /** How far past the as-of date a year of two digits may lie. */
  private static final int YEARS_AHEAD = 10;

  /** Reads and checks them. */
  static RecordPeriod of(Dates settings) {
    DateReader reader = new DateReader(settings.format(), WrittenDate.USUAL_LAST_YEAR);
    WrittenDate from = read(reader, settings.recordsFrom(), "start of records (--records-from)");
    WrittenDate asOf = read(reader, settings.asOf(), "as-of date (--as-of)");
    if (from != null && asOf != null && from.ymd() >= asOf.ymd()) {
      throw new BadInputException(
          "The start of records (--records-from), {}, must lie before the as-of date (--as-of), {}.",
          WrittenDate.shown(from.ymd()),
          WrittenDate.shown(asOf.ymd()));
    }
    return new RecordPeriod(from, asOf);
  }

  static boolean isToday(@Nullable String text) {
    return text != null && text.strip().equalsIgnoreCase("today");
  }

  /** The start of the present day, in the seconds of a {@link WrittenDate}. */
  static double today() {
    return WrittenDate.startOf(LocalDate.now(ZoneId.systemDefault()));
  }

  /** A moment after which all is still to come, in any time zone. */
  static double future() {
    return today() + 2 * WrittenDate.DAY;
  }

  /** The last year that two digits can mean. */
  int lastYear() {
    return asOf == null
        ? WrittenDate.USUAL_LAST_YEAR
        : WrittenDate.dayOf(asOf.ymd()).getYear() + YEARS_AHEAD;
  }

  private static @Nullable WrittenDate read(
      DateReader reader, @Nullable String text, String setting) {
    if (text == null) {
      return null;
    }
    if (isToday(text)) {
      return WrittenDate.at(today(), null, false);
    }
    WrittenDate date = reader.read(text.strip());
    double seconds = date == null ? Double.NaN : reader.onlyReading(date);
    if (date == null || Double.isNaN(seconds)) {
      throw new BadInputException(
          "The {} {} {}. Write it with the year first, as in 2023-12-31.",
          setting,
          Wording.quoted(text),
          date == null || reader.order() != null
              ? "is no date"
              : "can be read in more than one way without a date format (--date-format)");
    }
    return WrittenDate.at(seconds, date.offset(), false);
  }
}
