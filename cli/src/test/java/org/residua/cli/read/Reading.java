package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.input.ColumnNames;

/** What the reader makes of a file with a column t of numbers and, if there is one, a column g. */
record Reading(
    List<Double> times, List<String> groups, List<String> rowNames, List<String> warnings) {
  static Reading of(String text) {
    return of(text.getBytes(UTF_8), Dialect.DETECTED);
  }

  /** A missing number is NaN, and a missing group is empty. */
  static Reading of(byte[] bytes, Dialect dialect) {
    Wanted wanted = new Wanted(List.of("t", "g"), List.of("t"));
    try (Source source =
        Source.open("-", new ByteArrayInputStream(bytes)).asText(dialect, wanted)) {
      CsvTable table = new CsvTable(source, dialect, wanted);
      int time = ColumnNames.places(table.columnNames(), List.of("t"))[0];
      int[] group = ColumnNames.places(table.columnNames(), List.of("g"));
      List<Double> times = new ArrayList<>();
      List<String> groups = new ArrayList<>();
      List<String> rowNames = new ArrayList<>();
      while (table.next()) {
        times.add(table.isMissing(time) ? Double.NaN : table.number(time));
        for (int place : group) {
          groups.add(table.isMissing(place) ? "" : table.text(place));
        }
        rowNames.add(table.rowName());
      }
      return new Reading(times, groups, rowNames, table.warnings());
    }
  }
}
