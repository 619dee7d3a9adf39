package org.residua.analysis;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.residua.analysis.plot.PlotGroup;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;

/**
 * One group's share of the output.
 *
 * @param parts its rows of each of the method's tables, in their order
 * @param drawing adds its series to the plot
 */
public record GroupResult(List<Part> parts, Consumer<PlotGroup> drawing) {
  /** A table of the groups' parts, one below the other; both lists are in the same order. */
  public static OutputTable stack(TableSpec spec, List<Group> groups, List<Part> parts) {
    return new OutputTable(
        spec,
        parts.stream().mapToLong(Part::rowCount).sum(),
        rows -> {
          for (int index = 0; index < parts.size(); index++) {
            parts.get(index).writer().accept(rows.startingWith(groups.get(index)));
          }
        });
  }

  /** Several tables at once, from each group's list of parts. */
  public static List<OutputTable> stack(
      List<TableSpec> specs, List<Group> groups, List<List<Part>> parts) {
    return IntStream.range(0, specs.size())
        .mapToObj(
            table ->
                stack(specs.get(table), groups, parts.stream().map(own -> own.get(table)).toList()))
        .toList();
  }

  /** A group's rows of one table: how many, and how to write them. */
  public record Part(long rowCount, Consumer<Rows> writer) {
    /** No rows. */
    public static final Part NONE = new Part(0, rows -> {});
  }
}
