package org.residua.knime.table;

import java.time.Duration;
import java.time.Period;
import java.util.Locale;
import org.knime.node.parameters.widget.choices.Label;

/** The unit in which duration cells are read. Workflows store the constants' names. */
public enum DurationUnit {
  @Label("Seconds")
  SECONDS(1),
  @Label("Minutes")
  MINUTES(60),
  @Label("Hours")
  HOURS(3600),
  @Label("Days")
  DAYS(86_400),
  @Label("Weeks")
  WEEKS(7 * 86_400),
  @Label("Months")
  MONTHS(365.25 * 86_400 / 12),
  @Label("Years")
  YEARS(365.25 * 86_400);

  private final double seconds;

  DurationUnit(double seconds) {
    this.seconds = seconds;
  }

  /** The unit's name on an axis. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  double count(Duration duration) {
    return (duration.getSeconds() + duration.getNano() / 1e9) / seconds;
  }

  @SuppressWarnings("JavaPeriodGetDays") // The months and years are counted too.
  double count(Period period) {
    return (period.toTotalMonths() * MONTHS.seconds + period.getDays() * DAYS.seconds) / seconds;
  }
}
