package org.residua.knime.table;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/** Which column types fit a role. Choosers offer these, and configure insists on them. */
public enum ColumnKind {
  /** Ages and times. */
  AGE("numbers or durations"),
  /** Numbers without a unit of time, such as counts. */
  NUMBER("numbers"),
  /** Values that are only told apart, such as events, samples and groups. */
  CODE("text, numbers or Booleans"),
  /** Ages that may be written with a mark or a placeholder. */
  AGE_OR_TEXT("numbers, durations or text"),
  /** Dates, in KNIME's types or written in some way. */
  DATE("dates, text or numbers");

  private final String contents;

  ColumnKind(String contents) {
    this.contents = contents;
  }

  /** Whether the column holds durations, time-based or date-based. */
  public static boolean isDuration(DataColumnSpec column) {
    DataType type = column.getType();
    return type.isCompatible(DurationValue.class) || type.isCompatible(PeriodValue.class);
  }

  /** Whether the column has one of KNIME's types of date. Their text is that of ISO 8601. */
  public static boolean isDate(DataColumnSpec column) {
    DataType type = column.getType();
    return type.isCompatible(LocalDateValue.class)
        || type.isCompatible(LocalDateTimeValue.class)
        || type.isCompatible(ZonedDateTimeValue.class);
  }

  /** Whether the column can play a role of this kind. */
  public boolean fits(DataColumnSpec column) {
    DataType type = column.getType();
    return switch (this) {
      case AGE -> NUMBER.fits(column) || isDuration(column);
      // To KNIME a Boolean is a number too.
      case NUMBER -> type.isCompatible(DoubleValue.class) && !type.equals(BooleanCell.TYPE);
      case CODE ->
          type.isCompatible(DoubleValue.class)
              || (type.isCompatible(StringValue.class) && !isDuration(column));
      case AGE_OR_TEXT ->
          AGE.fits(column) || (type.isCompatible(StringValue.class) && !isDate(column));
      case DATE -> isDate(column) || (AGE_OR_TEXT.fits(column) && !isDuration(column));
    };
  }

  /**
   * The name, once the table is known to have such a column of this kind.
   *
   * @param role as in the dialog, in lower case: "time column"
   * @throws BadInputException otherwise, or if no column is chosen
   */
  public String require(DataTableSpec table, @Nullable String name, String role) {
    if (name == null) {
      throw new BadInputException("Choose the {} in the dialog. It must hold {}.", role, contents);
    }
    if (table.findColumnIndex(name) < 0) {
      throw new BadInputException(
          "The {} {} is not in the input table. Choose another in the dialog.",
          role,
          Wording.quoted(name));
    }
    DataColumnSpec column = table.getColumnSpec(name);
    if (!fits(column)) {
      throw new BadInputException(
          "The {} {} has the type {}, but must hold {}. Convert it first, or choose another.",
          role,
          Wording.quoted(name),
          column.getType().toPrettyString(),
          contents);
    }
    return name;
  }
}
