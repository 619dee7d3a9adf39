package org.residua.cli.read;

import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/** A CSV or TSV file as an input table. What it cannot read for certain, it refuses or warns of. */
public final class CsvTable implements InputTable {
  private final Source source;
  private final Header header;
  private final RowReader reader;
  private final Row row;
  private final RowCheck rowCheck;
  private final Numbers numbers;
  private final boolean[] holdsNumbers;
  private final MissingValues missingText;
  private final MissingValues missingNumber;
  private final Doubts doubts = new Doubts();

  /** Finds the header. The caller closes the source after the last row. */
  public CsvTable(Source source, Dialect dialect, Wanted wanted) {
    this.source = source;
    header = Layout.find(source, dialect, wanted);
    reader = openAtHeader(source, header);
    row = reader.row();
    List<String> names = header.names();
    int[] used = Wanted.places(names, wanted.columns());
    int[] numeric = Wanted.places(names, wanted.numbers());
    rowCheck = new RowCheck(reader, header.syntax().separator(), used, doubts);
    numbers =
        new Numbers(dialect.decimal(), header, numeric, () -> openAtHeader(source, header), doubts);
    holdsNumbers = new boolean[names.size()];
    for (int place : numeric) {
      holdsNumbers[place] = true;
    }
    missingText = new MissingValues(dialect.missing(), false);
    missingNumber = new MissingValues(dialect.missing(), true);
    if (header.dataAbove() > 0) {
      doubts.add(
          "Line {} of {} looks like data but stands above the header, so it was left out. Move the"
              + " header to the top, or confirm the lines above it (--skip {}).",
          header.dataAbove(),
          source.name(),
          header.linesAbove());
    }
  }

  /** What was doubtful in the rows read so far. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(doubts.messages());
    if (reader.text().usedCodePage()) {
      all.add(
          Wording.fill(
              "Some text in {} is not UTF-8, and was read as Windows-1252. If names look wrong, name"
                  + " the encoding, as in --encoding windows-1250.",
              source.name()));
    }
    return all;
  }

  /** Whether the column is one of those that must hold numbers. */
  public boolean holdsNumbers(int column) {
    return holdsNumbers[column];
  }

  @Override
  public List<String> columnNames() {
    return header.names();
  }

  @Override
  public boolean next() {
    if (!reader.next()) {
      return false;
    }
    rowCheck.check();
    return true;
  }

  @Override
  public String rowName() {
    return row.name();
  }

  @Override
  public boolean isMissing(int column) {
    return (holdsNumbers[column] ? missingNumber : missingText).include(row, column);
  }

  @Override
  public double number(int column) {
    return holdsNumbers[column] ? numbers.read(row, column) : numbers.readIfNumber(row, column);
  }

  @Override
  public String text(int column) {
    return row.text(column);
  }

  @Override
  public double fractionRead() {
    return reader.text().fractionRead();
  }

  private static RowReader openAtHeader(Source source, Header header) {
    RowReader reader = new RowReader(source, header.syntax(), header.linesAbove());
    if (!reader.next()) {
      throw new BadInputException(
          "There is no table in {}. It needs a row of column names, then the data.", source.name());
    }
    return reader;
  }
}
