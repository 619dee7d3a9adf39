package org.residua.analysis.lifetimes;

import java.util.Locale;

/** A unit of ages. A year has 365.25 days, and a month is a twelfth of that. */
public enum AgeUnit {
  SECONDS(1),
  MINUTES(60),
  HOURS(3600),
  DAYS(86_400),
  WEEKS(7 * 86_400),
  MONTHS(365.25 * 86_400 / 12),
  YEARS(365.25 * 86_400);

  private final double seconds;

  AgeUnit(double seconds) {
    this.seconds = seconds;
  }

  /** The unit's length. */
  public double seconds() {
    return seconds;
  }

  /** The unit's name on an axis. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
