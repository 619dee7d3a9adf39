package org.residua.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.table.OutputTable;
import org.residua.cli.read.CsvTable;
import org.residua.cli.read.Dialect;
import org.residua.cli.read.Source;
import org.residua.cli.read.Wanted;

/** The files that one run reads, which stay open until its results are written. */
final class InputFiles implements AutoCloseable {
  private final InputStream standardInput;
  private final List<Source> sources = new ArrayList<>();
  private final List<CsvTable> tables = new ArrayList<>();

  InputFiles(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  void open(String name, Dialect dialect, Wanted wanted) {
    Source source = Source.open(name, standardInput).asText(dialect, wanted);
    sources.add(source);
    tables.add(new CsvTable(source, dialect, wanted));
  }

  List<InputTable> tables() {
    return List.copyOf(tables);
  }

  /** What was doubtful in the rows read so far. */
  List<String> warnings() {
    return tables.stream().flatMap(table -> table.warnings().stream()).toList();
  }

  /** The report, with each table that extends an input joined to it. */
  Report joinedWith(Report report) {
    return report.withTables(report.tables().stream().map(this::joined).toList());
  }

  @Override
  public void close() {
    sources.forEach(Source::close);
  }

  private OutputTable joined(OutputTable table) {
    return table.spec().appendedTo().isPresent()
        ? JoinedTable.of(tables.get(table.spec().appendedTo().getAsInt()), table)
        : table;
  }
}
