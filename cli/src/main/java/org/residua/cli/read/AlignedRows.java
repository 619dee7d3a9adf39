package org.residua.cli.read;

import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines whose columns are aligned with spaces. A cell may be empty or hold single spaces,
 * provided that it stands under its column's name.
 */
final class AlignedRows implements Iterator<Row> {
  private static final Pattern RULE = Pattern.compile("[ +|]*[-=]{3}[-=+| ]*");

  /** The characters of a line from one place up to another. */
  private record Span(int from, int to) {
    boolean overlaps(Span other) {
      return from < other.to && other.from < to;
    }
  }

  private final Iterator<String> lines;
  private final Row row;
  private final int gap;
  private final boolean startsAtHeader;
  private List<Span> names = List.of();
  private long line;

  /**
   * Fills the row anew for each line.
   *
   * @param gap the fewest spaces that part the columns' names: 1, or 2 if names hold spaces
   * @param startsAtHeader whether the first line that is not blank is the header
   */
  AlignedRows(Reader text, Row row, int gap, boolean startsAtHeader) {
    lines = new BufferedReader(text).lines().iterator();
    this.row = row;
    this.gap = gap;
    this.startsAtHeader = startsAtHeader;
  }

  @Override
  public boolean hasNext() {
    return lines.hasNext();
  }

  @Override
  public Row next() {
    String text = lines.next();
    char[] chars = text.toCharArray();
    row.beginRecord(++line);
    if (!RULE.matcher(text).matches()) {
      List<Span> cells = names.isEmpty() ? split(chars, gap) : underNames(chars);
      if (startsAtHeader && names.isEmpty()) {
        names = cells;
      }
      cells.forEach(cell -> row.addField(chars, cell.from(), cell.to() - cell.from(), false));
    }
    return row;
  }

  /** One cell for each name if that can be told, and otherwise the line's words. */
  private List<Span> underNames(char[] chars) {
    List<Span> words = split(chars, 1);
    List<Span> phrases = split(chars, 2);
    if (phrases.size() == names.size()) {
      return phrases;
    }
    boolean notAligned =
        phrases.size() == 1
            && words.size() == names.size()
            && words.get(0).from() < names.get(0).to();
    if (notAligned) {
      return words;
    }
    List<Span> placed = byPosition(phrases);
    return placed == null ? words : placed;
  }

  /** Null unless each phrase stands under one name, and no two under the same. */
  private @Nullable List<Span> byPosition(List<Span> phrases) {
    Span empty = new Span(0, 0);
    Span[] cells = new Span[names.size()];
    Arrays.fill(cells, empty);
    for (Span phrase : phrases) {
      List<Span> above = names.stream().filter(phrase::overlaps).toList();
      if (above.size() != 1 || !cells[names.indexOf(above.get(0))].equals(empty)) {
        return null;
      }
      cells[names.indexOf(above.get(0))] = phrase;
    }
    return List.of(cells);
  }

  /** Cuts at that many spaces or more, and at tabs, but not within quotes. */
  private static List<Span> split(char[] chars, int spaces) {
    List<Span> cells = new ArrayList<>();
    int from = -1;
    int to = 0;
    boolean quoted = false;
    boolean tab = false;
    for (int at = 0; at < chars.length; at++) {
      if (chars[at] <= ' ' && !quoted) {
        tab |= chars[at] == '\t';
        continue;
      }
      if (from >= 0 && (tab || at - to >= spaces)) {
        cells.add(new Span(from, to));
        from = -1;
      }
      if (chars[at] == '"') {
        quoted = !quoted && (at == 0 || chars[at - 1] <= ' ');
      }
      from = from < 0 ? at : from;
      to = at + 1;
      tab = false;
    }
    if (from >= 0) {
      cells.add(new Span(from, to));
    }
    return cells;
  }
}
