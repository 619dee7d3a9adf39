package org.residua.analysis.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.residua.analysis.table.Group;

/** Reads strata from any number of columns: each combination of their values is one. */
public final class StrataColumns {
  private final List<InputColumn> columns;
  private final GroupColumn[] parts;
  private final int[] current;
  private final Combinations combinations;

  /** Reads the columns of these names. With none, every row is in {@link Group#ALL}. */
  public StrataColumns(InputTable table, List<String> names) {
    columns =
        names.stream()
            .map(name -> InputColumn.find(table, name, "strata column (--strata)"))
            .toList();
    parts = columns.stream().map(GroupColumn::new).toArray(GroupColumn[]::new);
    current = new int[parts.length];
    combinations = new Combinations(parts.length);
  }

  /** The columns, none of which may be missing in a row that is read. */
  public List<InputColumn> columns() {
    return columns;
  }

  /** The current row's stratum, numbered from 0 in the order in which they are met. */
  public int index() {
    if (parts.length < 2) {
      return parts.length == 0 ? 0 : parts[0].index();
    }
    for (int part = 0; part < parts.length; part++) {
      current[part] = parts[part].index();
    }
    int index = combinations.indexOf(current);
    GroupColumn.requireRoom(index, columns.get(parts.length - 1));
    return index;
  }

  /**
   * The stratum of that number. Its label lists the columns' values, and tells it from all others.
   */
  public Group get(int index) {
    if (parts.length < 2) {
      return parts.length == 0 ? Group.ALL : parts[0].get(index);
    }
    String label =
        IntStream.range(0, parts.length)
            .mapToObj(part -> listed(value(index, part)))
            .collect(Collectors.joining(", "));
    return new Group(label, label);
  }

  /** The order of the strata's numbers in all output: by the first column, then by the next. */
  public Comparator<Integer> order() {
    if (parts.length == 1) {
      return Comparator.comparing(parts[0]::get, parts[0].order());
    }
    return IntStream.range(0, parts.length)
        .mapToObj(this::orderBy)
        .reduce(Comparator::thenComparing)
        .orElse(Comparator.naturalOrder());
  }

  private Comparator<Integer> orderBy(int part) {
    return Comparator.comparing(index -> value(index, part), parts[part].order());
  }

  private static String listed(Group value) {
    String label = value.label();
    return label.contains(",") || label.contains("\"")
        ? '"' + label.replace("\"", "\"\"") + '"'
        : label;
  }

  private Group value(int index, int part) {
    return parts[part].get(combinations.value(index, part));
  }
}
