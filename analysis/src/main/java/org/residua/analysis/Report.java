package org.residua.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.table.OutputTable;

/**
 * The outcome of an analysis. Bad input has been refused by now, so a host that writes it out
 * leaves no partial output.
 *
 * @param tables in the order of the node's ports
 * @param plot built only if it is asked for
 */
public record Report(List<OutputTable> tables, List<String> warnings, Supplier<Plot> plot) {
  /** Copies the lists. */
  public Report {
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
  }

  /** The table of that name, which must be one of this report's. */
  public OutputTable table(String name) {
    return tables.stream()
        .filter(table -> table.spec().name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No table is named " + name));
  }
}
