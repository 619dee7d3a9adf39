package org.residua.analysis.predict;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.analysis.message.Wording;

/**
 * The Survival Predictor's settings. A value out of range is refused at once with a {@link
 * BadInputException}.
 */
public final class PredictOptions {
  /** The place of the curve table among the inputs. */
  public static final int CURVE_INPUT = 0;

  /** The place of the table of units in service. */
  public static final int UNITS_INPUT = 1;

  /** The columns that a curve table must have. */
  public static final List<String> REQUIRED_CURVE_COLUMNS =
      List.of(CurveReader.TIME, CurveReader.SURVIVAL);

  private final String age;
  private final double horizon;
  private @Nullable String group;
  private @Nullable String count;
  private @Nullable String timeUnit;
  private boolean failOnMissing;
  private double significanceLevel = 0.05;

  /** Takes the units' age column and how far to look ahead, both in the curve's unit of time. */
  public PredictOptions(String ageColumn, double horizon) {
    this.age = ageColumn;
    this.horizon = Require.positive("The horizon (--horizon)", horizon);
  }

  /** The units' column that matches the curve's Group column; null for none. */
  public PredictOptions group(@Nullable String column) {
    group = column;
    return this;
  }

  /** The column of the number of units that each row stands for; null for one each. */
  public PredictOptions count(@Nullable String column) {
    count = column;
    return this;
  }

  /** The unit in which the host gives the ages, for the plot's axis. */
  public PredictOptions timeUnit(@Nullable String name) {
    timeUnit = name;
    return this;
  }

  /** Whether a unit's missing value is an error; otherwise it gets no prediction. */
  public PredictOptions failOnMissing(boolean value) {
    failOnMissing = value;
    return this;
  }

  /** The intervals have confidence 1 minus this. */
  public PredictOptions significanceLevel(double value) {
    significanceLevel = Require.significanceLevel(value);
    return this;
  }

  /**
   * Those of a curve table's columns that are read.
   *
   * @throws BadInputException if a required one is not among them
   */
  public static List<String> usedCurveColumns(List<String> columns) {
    return CurveReader.usedColumns(columns);
  }

  /** The names of the units' columns that are read. */
  public List<String> usedColumns() {
    return Stream.of(age, group, count).flatMap(Stream::ofNullable).distinct().toList();
  }

  /** The analysis with the settings as they are now: tables units, summary and total. */
  public Analysis analysis() {
    if (age.equals(count)) {
      throw new BadInputException(
          "Age and count each need a column of their own, but both are set to {}.",
          Wording.quoted(age));
    }
    return new Prediction(age, group, count, horizon, significanceLevel, failOnMissing, timeUnit);
  }
}
