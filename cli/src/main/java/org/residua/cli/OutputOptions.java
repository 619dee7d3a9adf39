package org.residua.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Report;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.TableSpec;
import org.residua.cli.write.CsvOutput;
import org.residua.cli.write.Summary;
import picocli.CommandLine.Option;

/** What a command writes, and where. */
final class OutputOptions {
  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 60,
      description = "Print only this table, as CSV at full precision.")
  private @Nullable String table;

  /** Refuses what cannot be written, before any work is done. */
  void check(List<TableSpec> tables) {
    List<String> names = tables.stream().map(TableSpec::name).toList();
    if (table != null && !names.contains(table)) {
      throw new BadInputException(
          "There is no table (--table) {}. The tables are: {}.", Wording.quoted(table), names);
    }
  }

  void write(Report report, Streams streams) {
    if (table == null) {
      streams.out().print(Summary.of(report, 100));
      streams.out().flush();
    } else {
      CsvOutput.write(report.table(table), streams.out());
    }
  }
}
