package org.residua.analysis.plot;

import java.util.List;

/**
 * An axis and the range that it shows, in positions on its scale, with min below max.
 *
 * @param rows named places in place of numbers, row i at position −i; mostly none
 */
record Axis(String label, double min, double max, Scale scale, List<Row> rows) {
  /** A row's name, and the text at its far end, which may be empty. */
  record Row(String name, String detail) {}

  Axis(String label, double min, double max) {
    this(label, min, max, Scale.LINEAR, List.of());
  }

  static Axis ofRows(String label, List<Row> rows) {
    return new Axis(label, 0.25 - rows.size(), 0.75, Scale.LINEAR, List.copyOf(rows));
  }

  double span() {
    return max - min;
  }

  boolean contains(double position) {
    return min <= position && position <= max;
  }

  /** Whether the rows are a table, of which none may be left unnamed. */
  boolean hasDetails() {
    return rows.stream().anyMatch(row -> !row.detail().isEmpty());
  }

  Axis labelled(String text) {
    return new Axis(text, min, max, scale, rows);
  }
}
