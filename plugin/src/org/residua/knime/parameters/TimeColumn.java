package org.residua.knime.parameters;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.residua.analysis.input.ColumnRoles;
import org.residua.analysis.input.Misfit;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.knime.table.ColumnKind;

/** Insists on a column of ages, and shows the way from dates or text to one. */
public final class TimeColumn {
  private static final String WAY_ON =
      "The Lifetime Builder makes ages from dates, and from cells such as 7+ that mark the units"
          + " still working. Converting those to numbers would lose them.";

  private TimeColumn() {}

  /**
   * The name, once the table is known to have such a column of ages.
   *
   * @param role as in the dialog, in lower case: "time column"
   * @throws BadInputException otherwise, or if no column is chosen
   */
  public static String require(DataTableSpec table, @Nullable String choice, String role) {
    String name = Choices.chosen(choice);
    if (name == null) {
      throw new BadInputException(
          "Choose the {} in the dialog. It must hold ages, as numbers or durations. {}",
          role,
          table.stream()
              .filter(column -> ColumnRoles.timeRank(column.getName()) > 0)
              .flatMap(column -> misfit(column).stream())
              .findFirst()
              .orElse(WAY_ON));
    }
    if (table.findColumnIndex(name) >= 0 && !ColumnKind.AGE.fits(table.getColumnSpec(name))) {
      DataColumnSpec column = table.getColumnSpec(name);
      throw new BadInputException(
          "The {} {} has the type {}, but must hold numbers or durations. {}",
          role,
          Wording.quoted(name),
          column.getType().toPrettyString(),
          misfit(column).orElse(WAY_ON));
    }
    return ColumnKind.AGE.require(table, name, role);
  }

  private static Optional<String> misfit(DataColumnSpec column) {
    return KnownValues.of(column).stream()
        .flatMap(value -> Misfit.explain(value).stream())
        .findFirst()
        .map(text -> "In column " + Wording.quoted(column.getName()) + ", " + text);
  }
}
