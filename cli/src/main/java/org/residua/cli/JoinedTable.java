package org.residua.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.RowSink;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.cli.read.CsvTable;

/** Puts an input's own columns in front of a table that extends it, by reading the input again. */
final class JoinedTable implements RowSink {
  private final CsvTable input;
  private final Rows rows;
  private boolean withinRow;

  private JoinedTable(CsvTable input, Rows rows) {
    this.input = input;
    this.rows = rows;
  }

  /** The input's numbers that were used stay numbers; all its other cells are copied as text. */
  static OutputTable of(CsvTable input, OutputTable appended) {
    List<Column> columns = new ArrayList<>();
    for (String name : input.columnNames()) {
      columns.add(
          input.holdsNumbers(columns.size()) ? Column.number(name, "") : Column.text(name, ""));
    }
    Set<String> taken = new HashSet<>(input.columnNames());
    for (Column column : appended.spec().columns()) {
      String name = column.name();
      for (int copy = 1; !taken.add(name); copy++) {
        name = column.name() + " (#" + copy + ")";
      }
      columns.add(new Column(name, column.type(), column.description()));
    }
    return new OutputTable(
        new TableSpec(appended.spec().name(), appended.spec().description(), columns),
        appended.rowCount(),
        rows -> appended.writeTo(new JoinedTable(input.again(), rows)));
  }

  @Override
  public void number(double value) {
    started().number(value);
  }

  @Override
  public void count(long value) {
    started().count(value);
  }

  @Override
  public void text(String value) {
    started().text(value);
  }

  @Override
  public void flag(boolean value) {
    started().flag(value);
  }

  @Override
  public void group(Group value) {
    started().group(value);
  }

  @Override
  public void missing() {
    started().missing();
  }

  @Override
  public void endRow() {
    started().end();
    withinRow = false;
  }

  private Rows started() {
    if (!withinRow) {
      withinRow = true;
      if (!input.next()) {
        throw new BadInputException("An input file changed during the run. Run this again.");
      }
      for (int column = 0; column < input.columnNames().size(); column++) {
        copy(column);
      }
    }
    return rows;
  }

  private void copy(int column) {
    if (input.holdsNumbers(column)) {
      rows.number(input.isMissing(column) ? Double.NaN : input.number(column));
    } else {
      rows.copy(input.copy(column));
    }
  }
}
