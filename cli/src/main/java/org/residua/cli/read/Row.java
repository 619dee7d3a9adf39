package org.residua.cli.read;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of the row that the parser has just read, without outer spaces. One buffer serves all
 * rows. A cell beyond the row's end is empty.
 */
final class Row extends CsvCallbackHandler<Row> {
  private static final int ASCII = 128;
  private static final int LONGEST_REUSED = 20;

  /** Events, groups and dates repeat, and need no new string each. The size is a power of two. */
  private final @Nullable String[] recent = new String[1 << 12];

  private final char separator;
  private char[] chars = new char[256];
  private int[] ends = new int[16];
  private int width;
  private int length;
  private long line;
  private long number;
  private int enclosedSeparators;
  private boolean unclosed;

  /** Takes the number of lines above the first row that a spreadsheet does not show. */
  Row(char separator, int hiddenLines) {
    this.separator = separator;
    number = -hiddenLines;
  }

  int width() {
    return width;
  }

  /** The number of cells up to the last that is not empty. */
  int filledWidth() {
    int filled = width;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean isBlank() {
    return length == 0;
  }

  /** Whether this is the row that {@link DecodedText} adds at the end. */
  boolean isEnd() {
    return length == 1 && chars[0] == DecodedText.END && !unclosed;
  }

  boolean hasUnclosedQuote() {
    return unclosed;
  }

  /** The most separators in a quoted cell of several lines; −1 if there is no such cell. */
  int enclosedSeparators() {
    return enclosedSeparators;
  }

  /** The line on which the row starts, from 1. */
  long line() {
    return line;
  }

  /** The row's number in a spreadsheet, and its line in a text editor where that differs. */
  String name() {
    return number == line ? Long.toString(line) : number + " (line " + line + ")";
  }

  char[] chars() {
    return chars;
  }

  int from(int cell) {
    return ends[Math.min(cell, width)];
  }

  int to(int cell) {
    return ends[Math.min(cell + 1, width)];
  }

  boolean isEmpty(int cell) {
    return from(cell) == to(cell);
  }

  /** Whether the cell is that word, which is given in lower case, in any case. */
  boolean is(int cell, String word) {
    int from = from(cell);
    if (to(cell) - from != word.length()) {
      return false;
    }
    for (int at = 0; at < word.length(); at++) {
      if (Character.toLowerCase(chars[from + at]) != word.charAt(at)) {
        return false;
      }
    }
    return true;
  }

  String text(int cell) {
    int from = from(cell);
    int to = to(cell);
    int highest = 0;
    int hash = 0;
    for (int at = from; at < to; at++) {
      highest |= chars[at];
      hash = 31 * hash + chars[at];
    }
    if (highest >= ASCII || to - from > LONGEST_REUSED || (from < to && chars[from] == '\'')) {
      String text = FormulaGuard.remove(new String(chars, from, to - from));
      return highest < ASCII ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    int slot = (hash ^ hash >>> 12) & (recent.length - 1);
    String text = recent[slot];
    if (text == null || !spells(text, from, to)) {
      text = new String(chars, from, to - from);
      recent[slot] = text;
    }
    return text;
  }

  List<String> texts() {
    return IntStream.range(0, width).mapToObj(this::text).toList();
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    number++;
    width = 0;
    length = 0;
    enclosedSeparators = -1;
  }

  @Override
  protected void addField(char[] buffer, int offset, int size, boolean quoted) {
    int from = offset;
    int to = offset + size;
    if (quoted) {
      inspectQuoted(buffer, from, to);
    }
    while (from < to && isSpace(buffer[from])) {
      from++;
    }
    while (from < to && isSpace(buffer[to - 1])) {
      to--;
    }
    if (to - from > 1 && buffer[to - 1] == '"') {
      // The parser leaves quotes that follow a space, and those of ="007", a way to mark text.
      int opening = buffer[from] == '=' ? from + 1 : from;
      if (opening < to - 1 && buffer[opening] == '"' && (!quoted || opening > from)) {
        from = opening + 1;
        to--;
      }
    }
    append(buffer, from, to - from);
  }

  @Override
  protected void setEmpty() {}

  @Override
  protected void setComment(char[] buffer, int offset, int size) {}

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return width;
  }

  @Override
  protected Row buildRecord() {
    return this;
  }

  private boolean spells(String text, int from, int to) {
    if (text.length() != to - from) {
      return false;
    }
    for (int at = from; at < to; at++) {
      if (chars[at] != text.charAt(at - from)) {
        return false;
      }
    }
    return true;
  }

  private void append(char[] buffer, int from, int size) {
    if (length + size > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + size));
    }
    if (width + 1 == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    System.arraycopy(buffer, from, chars, length, size);
    length += size;
    ends[++width] = length;
  }

  private void inspectQuoted(char[] buffer, int from, int to) {
    int separators = 0;
    boolean severalLines = false;
    for (int at = from; at < to; at++) {
      separators += buffer[at] == separator ? 1 : 0;
      severalLines |= buffer[at] == '\n' || buffer[at] == '\r';
    }
    if (severalLines) {
      enclosedSeparators = Math.max(enclosedSeparators, separators);
      unclosed |= buffer[to - 1] == DecodedText.END;
    }
  }

  /** Control characters count, such as the Ctrl-Z that ends a DOS file, and invisible ones. */
  private static boolean isSpace(char each) {
    return each <= ' '
        || (each >= '\u00A0'
            && (Character.isSpaceChar(each) || each == '\uFEFF' || each == '\u200B'));
  }
}
