package org.residua.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.message.BadInputException;
import org.residua.cli.read.CsvTable;
import org.residua.cli.read.Dialect;
import org.residua.cli.read.Source;
import org.residua.cli.read.Wanted;
import org.residua.core.Progress;
import picocli.CommandLine.Mixin;

/** A command that reads CSV files. */
abstract class FileCommand extends AnalysisCommand {
  /**
   * A file to read.
   *
   * @param name its path, or "-" for standard input
   * @param columns those that the analysis will ask for; they tell the header from a title above it
   * @param numbers those among them that must hold numbers
   */
  record Input(String name, List<String> columns, List<String> numbers) {
    /** A file whose columns are all read as strictly as numbers. */
    Input(String name, List<String> columns) {
      this(name, columns, columns);
    }
  }

  @Mixin private final FileOptions form = new FileOptions();

  /** The files, in the order in which the analysis takes its tables. */
  abstract List<Input> inputs();

  @Override
  final List<String> files() {
    return inputs().stream().map(Input::name).toList();
  }

  @Override
  final Report run(Analysis analysis, Streams streams, Progress progress, List<String> warnings) {
    if (Collections.frequency(files(), Source.STANDARD_INPUT) > 1) {
      throw new BadInputException("Only one of the files can be standard input (-).");
    }
    Dialect dialect = form.dialect();
    List<Source> sources = new ArrayList<>();
    List<CsvTable> tables = new ArrayList<>();
    try {
      for (Input input : inputs()) {
        Source source = Source.open(input.name(), streams.in());
        sources.add(source);
        tables.add(new CsvTable(source, dialect, new Wanted(input.columns(), input.numbers())));
      }
      return analysis.run(List.copyOf(tables), progress);
    } finally {
      tables.forEach(table -> warnings.addAll(table.warnings()));
      sources.forEach(Source::close);
    }
  }
}
