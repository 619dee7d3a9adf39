package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.residua.analysis.input.ColumnNames;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/**
 * Copies a sheet of an .xlsx workbook into a temporary CSV file, row for row, so that the same
 * rules read both. The workbook libraries are loaded only through this class.
 */
final class Workbook {
  private static final int MOST_MEBIBYTES = 512;
  private static final long MOST_BYTES = (long) MOST_MEBIBYTES << 20;
  private static final int MOST_ROWS = 1 << 20;
  private static final int ROWS_SEARCHED = 100;
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final CellText cells;
  private final List<String> doubts = new ArrayList<>();

  private Workbook(String name, Dialect dialect) {
    this.name = name;
    cells = new CellText(Objects.requireNonNullElse(dialect.decimal(), DecimalMark.POINT));
  }

  /** The sheet that the user named or, failing that, the one with the wanted columns. */
  static Source sheet(Source file, Dialect dialect, Wanted wanted) {
    Workbook workbook = new Workbook(file.name(), dialect);
    try (ReadableWorkbook book = workbook.open(file)) {
      List<Sheet> sheets = book.getSheets().toList();
      return workbook.copy(
          dialect.sheet() == null
              ? workbook.likeliest(sheets, wanted)
              : workbook.named(sheets, dialect.sheet()));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged file by many kinds of exception.
      throw new BadInputException(
          "Cannot read {} as an .xlsx workbook: {}. Save it again as an Excel Workbook, or the sheet"
              + " as CSV.",
          file.name(),
          Wording.quoted(String.valueOf(e.getMessage())));
    }
  }

  private ReadableWorkbook open(Source file) throws IOException {
    checkSize(file.size());
    byte[] packed = file.bytes();
    checkUnpackedSize(packed);
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(true, true));
    } catch (ExcelReaderException perhapsWithoutFormats) {
      return new ReadableWorkbook(
          new ByteArrayInputStream(packed), new ReadingOptions(false, true));
    }
  }

  /**
   * The sizes that an archive declares refuse it at once. They may be false, so it is unpacked too.
   */
  private void checkUnpackedSize(byte[] packed) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(packed).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      checkSize(entries.stream().mapToLong(each -> Math.min(each.getSize(), MOST_BYTES + 1)).sum());
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            checkSize(size);
          }
        }
      }
    }
  }

  private void checkSize(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new BadInputException(
          "The workbook {} unpacks to more than the limit of {} MiB. Save the sheet as CSV, which"
              + " has no limit.",
          name,
          MOST_MEBIBYTES);
    }
  }

  private Sheet named(List<Sheet> sheets, String wanted) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    int[] places = ColumnNames.places(names, List.of(wanted));
    int place = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) - 1 : -1;
    if (places.length == 0 && (place < 0 || place >= sheets.size())) {
      throw new BadInputException(
          "There is no sheet (--sheet) {} in {}. Its sheets are: {}.",
          Wording.quoted(wanted),
          name,
          names);
    }
    return sheets.get(places.length > 0 ? places[0] : place);
  }

  private Sheet likeliest(List<Sheet> sheets, Wanted wanted) throws IOException {
    List<Sheet> best = new ArrayList<>();
    int most = -1;
    for (Sheet sheet : sheets) {
      int matches = sheet.getVisibility() == SheetVisibility.VISIBLE ? matches(sheet, wanted) : -1;
      if (matches > most) {
        best.clear();
        most = matches;
      }
      if (matches == most && matches >= 0) {
        best.add(sheet);
      }
    }
    if (best.isEmpty()) {
      throw new BadInputException(
          "There is no table in {}: no visible sheet has anything in it. Name a hidden one with"
              + " --sheet.",
          name);
    }
    if (best.size() > 1) {
      doubts.add(
          Wording.fill(
              "Of the sheets {} in {}, only the first was read. Name the one you mean (--sheet).",
              best.stream().map(Sheet::getName).toList(),
              name));
    }
    return best.get(0);
  }

  /** The most wanted columns that one of the first rows names; −1 for an empty sheet. */
  private int matches(Sheet sheet, Wanted wanted) throws IOException {
    CellText spelling = new CellText(DecimalMark.POINT);
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(row -> texts(row, spelling))
          .filter(texts -> !texts.isEmpty())
          .limit(ROWS_SEARCHED)
          .mapToInt(texts -> ColumnNames.places(wanted.columns(), texts).length)
          .max()
          .orElse(-1);
    }
  }

  private Source copy(Sheet sheet) throws IOException {
    FileChannel copy = Source.temporaryFile();
    try (Stream<Row> rows = sheet.openStream()) {
      OutputStreamWriter text = new OutputStreamWriter(Channels.newOutputStream(copy), UTF_8);
      text.write('\uFEFF');
      CsvWriter csv = CsvWriter.builder().build(text);
      int written = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); written++) {
        Row row = each.next();
        for (; written < Math.min(row.getRowNum(), MOST_ROWS) - 1; written++) {
          csv.writeRecord("");
        }
        csv.writeRecord(texts(row, cells));
        checkSize(copy.position());
      }
      csv.flush();
    } catch (IOException | UncheckedIOException | BadInputException e) {
      copy.close();
      throw e;
    }
    if (cells.lacksResults()) {
      doubts.add(
          Wording.fill(
              "The formulas in {} have no saved results, and were read as empty. If they should have"
                  + " some, open the workbook in a spreadsheet and save it.",
              name));
    }
    return Source.ofSheet("sheet " + Wording.quoted(sheet.getName()) + " of " + name, copy, doubts);
  }

  /** The cells up to the last that is not empty. */
  private static List<String> texts(Row row, CellText spelling) {
    List<String> texts = new ArrayList<>(row.getCellCount());
    int filled = 0;
    for (Cell cell : row) {
      String text = cell == null ? "" : spelling.of(cell);
      texts.add(text);
      filled = text.isEmpty() ? filled : texts.size();
    }
    return texts.subList(0, filled);
  }
}
