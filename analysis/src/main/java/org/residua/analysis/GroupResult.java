package org.residua.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.residua.analysis.plot.PlotGroup;
import org.residua.analysis.table.Rows;

/**
 * One group's share of the output.
 *
 * @param parts its rows of each of the method's tables, in their order
 * @param drawing adds its series to the plot
 */
public record GroupResult(List<Part> parts, Consumer<PlotGroup> drawing) {
  /** A group's rows of one table: how many, and how to write them. */
  public record Part(long rowCount, Consumer<Rows> writer) {
    /** No rows. */
    public static final Part NONE = new Part(0, rows -> {});
  }
}
