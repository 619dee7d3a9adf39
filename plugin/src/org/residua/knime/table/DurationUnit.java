package org.residua.knime.table;

import java.time.Duration;
import java.time.Period;
import org.knime.node.parameters.widget.choices.Label;
import org.residua.analysis.lifetimes.AgeUnit;

/** The unit in which duration cells are read. Workflows store the constants' names. */
public enum DurationUnit {
  @Label("Seconds")
  SECONDS(AgeUnit.SECONDS),
  @Label("Minutes")
  MINUTES(AgeUnit.MINUTES),
  @Label("Hours")
  HOURS(AgeUnit.HOURS),
  @Label("Days")
  DAYS(AgeUnit.DAYS),
  @Label("Weeks")
  WEEKS(AgeUnit.WEEKS),
  @Label("Months")
  MONTHS(AgeUnit.MONTHS),
  @Label("Years")
  YEARS(AgeUnit.YEARS);

  private final AgeUnit unit;

  DurationUnit(AgeUnit unit) {
    this.unit = unit;
  }

  /** The same unit, as the analyses name it. */
  public AgeUnit ageUnit() {
    return unit;
  }

  /** The unit's name on an axis. */
  public String label() {
    return unit.label();
  }

  double count(Duration duration) {
    return (duration.getSeconds() + duration.getNano() / 1e9) / unit.seconds();
  }

  @SuppressWarnings("JavaPeriodGetDays") // The months and years are counted too.
  double count(Period period) {
    return (period.toTotalMonths() * AgeUnit.MONTHS.seconds()
            + period.getDays() * AgeUnit.DAYS.seconds())
        / unit.seconds();
  }
}
