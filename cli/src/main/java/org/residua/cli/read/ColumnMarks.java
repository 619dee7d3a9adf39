package org.residua.cli.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The decimal marks of columns that are only copied. One pass finds them, if any is asked for. */
final class ColumnMarks {
  /** The marks with which all of a column's values are numbers, and those that a value proves. */
  private record Evidence(Set<DecimalMark> fitting, Set<DecimalMark> proven) {}

  private final Supplier<RowReader> pass;
  private final MissingValues missing;
  private final @Nullable DecimalMark known;
  private final List<Evidence> columns = new ArrayList<>();

  /**
   * Reads nothing yet.
   *
   * @param pass gives a new reader that stands on the header
   * @param known the file's mark, if the user or its format vouches for one
   */
  ColumnMarks(Supplier<RowReader> pass, MissingValues missing, @Nullable DecimalMark known) {
    this.pass = pass;
    this.missing = missing;
    this.known = known;
  }

  /** Null unless all the column's values are numbers, and something tells their mark. */
  @Nullable DecimalMark of(int column) {
    if (columns.isEmpty()) {
      survey(pass.get());
    }
    Evidence evidence = columns.get(column);
    for (DecimalMark mark : evidence.fitting()) {
      if (evidence.proven().contains(mark) || mark == known) {
        return mark;
      }
    }
    return null;
  }

  private void survey(RowReader rows) {
    Row row = rows.row();
    for (int column = 0; column < row.width(); column++) {
      columns.add(
          new Evidence(EnumSet.allOf(DecimalMark.class), EnumSet.noneOf(DecimalMark.class)));
    }
    while (rows.next()) {
      for (int column = 0; column < columns.size(); column++) {
        if (!columns.get(column).fitting().isEmpty() && !missing.include(row, column)) {
          see(row, column, columns.get(column));
        }
      }
    }
  }

  private static void see(Row row, int column, Evidence evidence) {
    evidence
        .fitting()
        .removeIf(
            mark ->
                Double.isNaN(mark.readPlain(row.chars(), row.from(column), row.to(column)))
                    && Double.isNaN(mark.read(row.text(column))));
    if (evidence.fitting().size() == 1 && evidence.proven().isEmpty()) {
      DecimalMark mark = evidence.fitting().iterator().next();
      String text = row.text(column);
      // An address such as 192.168.100.200 fits the comma, but has none.
      if (text.indexOf(mark.sign()) >= 0 && Double.isNaN(mark.other().read(text))) {
        evidence.proven().add(mark);
      }
    }
  }
}
