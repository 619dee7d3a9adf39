package org.residua.analysis.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.analysis.message.Warnings;
import org.residua.core.Progress;

/** Which columns hold the lifetimes, and how they are coded. Immutable. */
public final class InputRules {
  final String time;
  final @Nullable String event;
  final @Nullable String failureValue;
  final @Nullable String entry;
  final @Nullable String count;
  final @Nullable String group;
  final @Nullable String strata;
  final boolean failOnMissing;
  private final @Nullable ResidualSample residualSample;
  private final double start;
  private final @Nullable String timeUnit;

  private InputRules(Builder builder) {
    time = builder.time;
    event = builder.event;
    failureValue = builder.failureValue;
    entry = builder.entry;
    count = builder.count;
    group = builder.group;
    strata = builder.strata;
    failOnMissing = builder.failOnMissing;
    timeUnit = builder.timeUnit;
    residualSample = builder.checkedResidualSample();
    start = Require.notNegative("The start time (--start)", builder.start);
    if (failureValue != null && event == null) {
      throw new BadInputException(
          "A failure value (--event-value) needs an event column (--event) to look for it in.");
    }
    if (failureValue != null && Codes.trim(failureValue).isEmpty()) {
      throw new BadInputException("The failure value (--event-value) is empty.");
    }
    List<String> roles =
        Stream.of(time, event, entry, count).flatMap(Stream::ofNullable).map(Codes::trim).toList();
    if (roles.stream().distinct().count() < roles.size()) {
      throw new BadInputException(
          "Time, event, entry and count each need a column of their own, but are set to {}.",
          roles);
    }
  }

  /** Starts from the one column that is required. With nothing else set, every unit failed. */
  public static Builder time(String column) {
    return new Builder(column);
  }

  /**
   * Reads the table. The samples are in the order of their groups, then of their strata.
   *
   * @throws BadInputException naming row, column and value of the first cell that breaks a rule
   */
  public List<Sample> read(InputTable table, Warnings warnings, Progress progress) {
    return new LifetimeReader(this, table).read(warnings, progress);
  }

  /** The names of the columns that are read. */
  public List<String> usedColumns() {
    String sample = residualSample == null ? null : residualSample.column();
    return Stream.of(time, event, entry, count, group, strata, sample)
        .flatMap(Stream::ofNullable)
        .distinct()
        .toList();
  }

  /** Whether there is a group column. */
  public boolean isGrouped() {
    return group != null;
  }

  /** The name of the group column. */
  public Optional<String> groupColumn() {
    return Optional.ofNullable(group);
  }

  /** How the residual-life sample is marked, if there is one. */
  public Optional<ResidualSample> residualSample() {
    return Optional.ofNullable(residualSample);
  }

  /** The age on whose survival all results are conditioned; 0 for none. */
  public double start() {
    return start;
  }

  /** What to call time on an axis. */
  public String timeLabel() {
    return timeUnit == null ? time : time + " (" + timeUnit + ")";
  }

  /** Collects the settings. Null leaves a setting unset. */
  public static final class Builder {
    private final String time;
    private @Nullable String event;
    private @Nullable String failureValue;
    private @Nullable String entry;
    private @Nullable String count;
    private @Nullable String group;
    private @Nullable String strata;
    private @Nullable String sample;
    private @Nullable String residualValue;
    private @Nullable Double t0;
    private @Nullable String timeUnit;
    private boolean countedFromT0;
    private boolean failOnMissing;
    private double start;

    private Builder(String time) {
      this.time = time;
    }

    /** The column that says whether a unit failed. */
    public Builder event(@Nullable String column) {
      event = column;
      return this;
    }

    /** The value that means failure, for codings other than 0/1, true/false and yes/no. */
    public Builder failureValue(@Nullable String value) {
      failureValue = value;
      return this;
    }

    /** The column of the ages at which units came under observation. */
    public Builder entry(@Nullable String column) {
      entry = column;
      return this;
    }

    /** The column of the number of units that each row stands for. */
    public Builder count(@Nullable String column) {
      count = column;
      return this;
    }

    /** The column whose values split the units into groups. */
    public Builder group(@Nullable String column) {
      group = column;
      return this;
    }

    /** The column whose values split each group further. Only a comparison has strata. */
    public Builder strata(@Nullable String column) {
      strata = column;
      return this;
    }

    /** The column that tells the conventional from the residual-life sample. */
    public Builder sample(@Nullable String column) {
      sample = column;
      return this;
    }

    /** That column's value in the rows of the residual-life sample. */
    public Builder residualValue(@Nullable String value) {
      residualValue = value;
      return this;
    }

    /** The age that all units of the residual-life sample are known to have reached. */
    public Builder t0(@Nullable Double age) {
      t0 = age;
      return this;
    }

    /** Whether that sample's times are counted from t0, and not from new. */
    public Builder countedFromT0(boolean value) {
      countedFromT0 = value;
      return this;
    }

    /** Conditions on survival beyond this age: earlier exits are left out. */
    public Builder start(double age) {
      start = age;
      return this;
    }

    /** Whether a missing value is an error; otherwise its row is skipped with a warning. */
    public Builder failOnMissing(boolean value) {
      failOnMissing = value;
      return this;
    }

    /** The unit in which the host gives the times, for the plot's axis. */
    public Builder timeUnit(@Nullable String name) {
      timeUnit = name;
      return this;
    }

    /**
     * The rules.
     *
     * @throws BadInputException if the settings are out of range or contradict each other
     */
    public InputRules build() {
      return new InputRules(this);
    }

    private @Nullable ResidualSample checkedResidualSample() {
      if (sample == null && residualValue == null && t0 == null && !countedFromT0) {
        return null;
      }
      if (sample == null || residualValue == null || residualValue.isBlank() || t0 == null) {
        throw new BadInputException(
            "A residual-life sample needs all of the sample column (--sample), the residual-sample"
                + " value (--residual-value) and the age t0 (--t0), but {} is not set.",
            sample == null ? "the column" : t0 == null ? "t0" : "the value");
      }
      if (entry != null) {
        throw new BadInputException(
            "Use either an entry column (--entry) or a residual-life sample (--sample). To combine"
                + " them, put t0 into the entry column.");
      }
      return new ResidualSample(
          sample, residualValue, Require.positive("The age t0 (--t0)", t0), countedFromT0);
    }
  }
}
