package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;

/** An output table, to look values up in. */
record ResultTable(BufferedDataTable table) {
  List<List<DataCell>> rows() {
    List<List<DataCell>> rows = new ArrayList<>();
    table.forEach(row -> rows.add(row.stream().toList()));
    return rows;
  }

  DataColumnSpec spec(String column) {
    return table.getSpec().getColumnSpec(index(column));
  }

  /** A column's numbers; a missing one is null. */
  List<Double> numbers(String column) {
    return cells(column).stream()
        .map(cell -> cell instanceof DoubleValue number ? (Double) number.getDoubleValue() : null)
        .toList();
  }

  List<DataCell> cells(String column) {
    return rows().stream().map(row -> row.get(index(column))).toList();
  }

  /** A cell of the one row that meets conditions such as {@code Group=a; Time=3}, or none. */
  DataCell cell(String conditions, String column) {
    Stream<List<DataCell>> rows = rows().stream();
    for (String condition : conditions.isBlank() ? new String[0] : conditions.split(";")) {
      String[] sides = condition.strip().split("=", 2);
      rows = rows.filter(row -> holds(row.get(index(sides[0])), sides[1]));
    }
    List<List<DataCell>> found = rows.toList();
    assertThat(found).as("rows with %s", conditions).hasSize(1);
    return found.get(0).get(index(column));
  }

  private static boolean holds(DataCell cell, String text) {
    return cell.toString().equals(text)
        || (cell instanceof DoubleValue number
            && text.matches("[-\\d.]+")
            && number.getDoubleValue() == Double.parseDouble(text));
  }

  private int index(String column) {
    assertThat(table.getSpec().getColumnNames()).contains(column);
    return table.getSpec().findColumnIndex(column);
  }
}
