package org.residua.cli.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.table.OutputTable;

/** Writes a table as CSV at full precision. */
public final class CsvOutput extends TextSink {
  private final CsvWriter csv;
  private final List<String> row = new ArrayList<>();

  private CsvOutput(CsvWriter csv) {
    this.csv = csv;
  }

  /** Writes the header and all rows. */
  public static void write(OutputTable table, PrintWriter out) {
    CsvOutput sink =
        new CsvOutput(
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).autoFlush(true).build(out));
    table.spec().columns().forEach(column -> sink.text(column.name()));
    sink.endRow();
    table.writeTo(sink);
  }

  @Override
  void plain(String cell) {
    row.add(cell);
  }

  @Override
  public void number(double value) {
    plain(Double.toString(value));
  }

  @Override
  public void text(String value) {
    plain(value);
  }

  @Override
  public void endRow() {
    csv.writeRecord(row);
    row.clear();
  }
}
