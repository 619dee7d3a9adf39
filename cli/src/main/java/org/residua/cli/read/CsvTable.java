package org.residua.cli.read;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;

/** A comma-separated UTF-8 file with a header. */
public final class CsvTable implements InputTable {
  private final Iterator<CsvRecord> records;
  private final List<String> names;
  private CsvRecord row;

  /** Opens the file and reads its header. */
  public CsvTable(String file) {
    try {
      records = CsvReader.builder().ofCsvRecord(Path.of(file)).iterator();
    } catch (IOException e) {
      throw new BadInputException("Cannot read {}. Check its name.", file);
    }
    if (!records.hasNext()) {
      throw new BadInputException("{} is empty.", file);
    }
    row = records.next();
    names = row.getFields();
  }

  @Override
  public List<String> columnNames() {
    return names;
  }

  @Override
  public boolean next() {
    if (!records.hasNext()) {
      return false;
    }
    row = records.next();
    return true;
  }

  @Override
  public String rowName() {
    return Long.toString(row.getStartingLineNumber());
  }

  @Override
  public boolean isMissing(int column) {
    return text(column).isBlank() || text(column).equals("NA");
  }

  @Override
  public double number(int column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public String text(int column) {
    return row.getField(column);
  }
}
