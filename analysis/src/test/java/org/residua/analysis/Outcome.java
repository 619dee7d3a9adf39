package org.residua.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.RowSink;
import org.residua.core.Progress;

/** A report read back for tests. Running it also checks its specs and row counts. */
public record Outcome(Report report) {
  /** The rules for {@link TextTable#of(org.residua.core.Lifetimes)}. */
  public static final InputRules ALL_ROLES =
      InputRules.time("time").event("event").entry("entry").count("count").build();

  /** Runs an analysis. */
  public static Outcome of(Analysis analysis, InputTable... inputs) {
    Outcome outcome = new Outcome(analysis.run(List.of(inputs), Progress.NONE));
    assertThat(outcome.report.tables().stream().map(OutputTable::spec).toList())
        .isEqualTo(analysis.tables());
    for (OutputTable table : outcome.report.tables()) {
      assertThat((long) outcome.rows(table.spec().name()).size()).isEqualTo(table.rowCount());
    }
    return outcome;
  }

  /** A table's cells: Double, Long, String (also a group's label), Boolean, or null if missing. */
  public List<List<Object>> rows(String table) {
    Recorder recorder = new Recorder();
    report.table(table).writeTo(recorder);
    return recorder.rows;
  }

  /** One column's cells. */
  public List<Object> column(String table, String name) {
    List<String> names = report.table(table).spec().columns().stream().map(Column::name).toList();
    assertThat(names).contains(name);
    return rows(table).stream().map(row -> row.get(names.indexOf(name))).toList();
  }

  /** One numeric column, with NaN for missing. */
  public double[] numbers(String table, String name) {
    return column(table, name).stream()
        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
        .toArray();
  }

  /** The number in a table of one row; NaN if missing. */
  public double number(String table, String name) {
    assertThat(report.table(table).rowCount()).isEqualTo(1);
    return numbers(table, name)[0];
  }

  /** All warnings, one to a line. */
  public String warnings() {
    return String.join("\n", report.warnings());
  }

  /** All notes, one to a line. */
  public String notes() {
    return String.join("\n", report.notes());
  }

  private static final class Recorder implements RowSink {
    private final List<List<Object>> rows = new ArrayList<>();
    private List<Object> row = new ArrayList<>();

    @Override
    public void number(double value) {
      assertThat(value).isFinite();
      row.add(value);
    }

    @Override
    public void count(long value) {
      row.add(value);
    }

    @Override
    public void text(String value) {
      row.add(value);
    }

    @Override
    public void flag(boolean value) {
      row.add(value);
    }

    @Override
    public void group(Group value) {
      row.add(value.label());
    }

    @Override
    public void missing() {
      row.add(null);
    }

    @Override
    public void endRow() {
      rows.add(row);
      row = new ArrayList<>();
    }
  }
}
