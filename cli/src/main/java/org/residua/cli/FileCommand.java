package org.residua.cli;

import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.cli.read.CsvTable;
import org.residua.core.Progress;

/** A command that reads CSV files. */
abstract class FileCommand extends AnalysisCommand {
  /**
   * A file to read.
   *
   * @param name its path, or "-" for standard input
   * @param columns those that the analysis will ask for; they tell the header from a title above it
   */
  record Input(String name, List<String> columns) {}

  /** The files, in the order in which the analysis takes its tables. */
  abstract List<Input> inputs();

  @Override
  final Report run(Analysis analysis, Streams streams, Progress progress) {
    List<CsvTable> tables = new ArrayList<>();
    for (Input input : inputs()) {
      tables.add(new CsvTable(input.name()));
    }
    return analysis.run(List.copyOf(tables), progress);
  }
}
