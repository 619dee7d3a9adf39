package org.residua.cli.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.residua.analysis.Report;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.OutputTable;

/**
 * The answer of a survival curve in a line for each group: units, failures, B10 life and median.
 */
final class Headline {
  private static final String GROUP = Column.GROUP.name();

  private Headline() {}

  /** The lines; none if the report has no such tables, or too many groups to show them whole. */
  static List<String> of(Report report) {
    List<Map<String, String>> groups = rows(report, "summary", "Units", "Events", "Median");
    if (groups.isEmpty()) {
      return List.of();
    }
    List<Map<String, String>> quantiles =
        rows(report, "quantiles", "Probability", "Quantile", "Lower", "Upper");
    return quantiles.isEmpty()
        ? List.of()
        : groups.stream().map(each -> line(each, quantiles)).toList();
  }

  private static String line(Map<String, String> group, List<Map<String, String>> quantiles) {
    List<String> parts = new ArrayList<>();
    parts.add(counted(group, "Units", "unit") + ", " + counted(group, "Events", "failure"));
    find(quantiles, group, "0.1").ifPresent(row -> parts.add("B10 life " + withLimits(row)));
    parts.add(
        "Median "
            + find(quantiles, group, "0.5")
                .map(Headline::withLimits)
                .orElse(value(group, "Median")));
    return (group.containsKey(GROUP) ? cell(group, GROUP) + ": " : "")
        + String.join(". ", parts)
        + ".";
  }

  private static Optional<Map<String, String>> find(
      List<Map<String, String>> quantiles, Map<String, String> group, String probability) {
    return quantiles.stream()
        .filter(row -> cell(row, GROUP).equals(cell(group, GROUP)))
        .filter(row -> cell(row, "Probability").equals(probability))
        .findFirst();
  }

  private static String withLimits(Map<String, String> row) {
    boolean hasLimits =
        Stream.of("Quantile", "Lower", "Upper")
            .noneMatch(name -> cell(row, name).equals(Excerpt.MISSING));
    return value(row, "Quantile")
        + (hasLimits ? " (limits " + cell(row, "Lower") + " to " + cell(row, "Upper") + ")" : "");
  }

  private static String value(Map<String, String> row, String column) {
    return cell(row, column).equals(Excerpt.MISSING) ? "not reached" : cell(row, column);
  }

  private static String counted(Map<String, String> row, String column, String noun) {
    return cell(row, column) + " " + noun + (cell(row, column).equals("1") ? "" : "s");
  }

  private static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  /** The cells by their columns' names, if the table has these columns and is shown whole. */
  private static List<Map<String, String>> rows(Report report, String name, String... columns) {
    for (OutputTable table : report.tables()) {
      List<String> names = table.spec().columns().stream().map(Column::name).toList();
      if (table.spec().name().equals(name) && names.containsAll(List.of(columns))) {
        Excerpt excerpt = Excerpt.of(table);
        return excerpt.leftOut() > 0
            ? List.of()
            : excerpt.rows().stream().map(row -> byName(names, row)).toList();
      }
    }
    return List.of();
  }

  private static Map<String, String> byName(List<String> names, List<String> row) {
    return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, row::get));
  }
}
