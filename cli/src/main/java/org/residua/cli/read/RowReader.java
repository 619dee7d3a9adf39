package org.residua.cli.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.residua.analysis.message.BadInputException;

/** One pass over the rows of a file that are not blank. */
final class RowReader {
  /**
   * How a file splits into cells.
   *
   * @param hiddenLines 1 if the file starts with a {@code sep=} line, and otherwise 0
   * @param spacedQuotes whether spaces stand between quotes and separators, which is slower to read
   * @param gap for columns aligned with spaces, the fewest between two names; otherwise 0
   */
  record Syntax(Encoding encoding, char separator, int hiddenLines, boolean spacedQuotes, int gap) {
    boolean isAligned() {
      return gap > 0;
    }
  }

  private final Source source;
  private final Syntax syntax;
  private final DecodedText text;
  private final Row row;
  private final Iterator<Row> rows;

  RowReader(Source source, Syntax syntax, long linesSkipped, boolean startsAtHeader) {
    this.source = source;
    this.syntax = syntax;
    text = new DecodedText(source, syntax.encoding(), Math.max(linesSkipped, syntax.hiddenLines()));
    row = new Row(syntax.separator(), syntax.hiddenLines());
    rows =
        syntax.isAligned()
            ? new AlignedRows(text, row, syntax.gap(), startsAtHeader)
            : CsvReader.builder()
                .fieldSeparator(syntax.separator())
                .trimWhitespacesAroundQuotes(syntax.spacedQuotes())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(row, text)
                .iterator();
  }

  /** The current row; always the same object. */
  Row row() {
    return row;
  }

  Syntax syntax() {
    return syntax;
  }

  Source source() {
    return source;
  }

  DecodedText text() {
    return text;
  }

  /** Moves to the next row; false at the end. */
  boolean next() {
    while (parse()) {
      if (row.hasUnclosedQuote()) {
        throw brokenQuote("a quote opens that is never closed");
      }
      if (!row.isBlank() && !row.isEnd()) {
        return true;
      }
    }
    return false;
  }

  /** Names the current row and the file, as a message would begin. */
  String place() {
    return "Row " + row.name() + " of " + source.name();
  }

  private boolean parse() {
    try {
      if (!rows.hasNext()) {
        return false;
      }
      rows.next();
      return true;
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "{} is not valid {}. Name the file's encoding (--encoding), or save it again as UTF-8.",
          place(),
          syntax.encoding().charset());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof BadInputException unreadable) {
        throw unreadable;
      }
      throw brokenQuote("a quoted cell does not end with its closing quote");
    }
  }

  private BadInputException brokenQuote(String fault) {
    return new BadInputException(
        "{}: {}. Remove the stray quote, or write the cell as \"a \"\"quoted\"\" word\".",
        place(),
        fault);
  }
}
