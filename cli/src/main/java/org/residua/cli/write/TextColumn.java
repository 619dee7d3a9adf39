package org.residua.cli.write;

import java.util.ArrayList;
import java.util.List;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.ColumnType;

/** One column of a printed table: its heading on a few lines, and cells of one width. */
final class TextColumn {
  private static final int SHORTEST_HEADING_LINE = 7;
  private static final int WIDEST_GROUP = 30;

  private final List<String> heading;
  private final List<String> cells;
  private final boolean numeric;
  private final int width;

  TextColumn(Column column, List<String> values) {
    numeric = column.type() == ColumnType.NUMBER || column.type() == ColumnType.COUNT;
    if (numeric) {
      cells = alignPoints(values);
    } else if (column.type() == ColumnType.GROUP) {
      cells = values.stream().map(TextColumn::shortened).toList();
    } else {
      cells = values;
    }
    int least = Math.max(SHORTEST_HEADING_LINE, widest(cells));
    heading = wrap(column.name(), Math.max(least, column.name().length() / 2));
    width = Math.max(widest(cells), widest(heading));
  }

  /** Breaks text into lines of at most that width, but never within a word. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : rest.indexOf(' ', width);
      if (end < 0) {
        break;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end + 1);
    }
    lines.add(rest);
    return lines;
  }

  int width() {
    return width;
  }

  int headingLines() {
    return heading.size();
  }

  /** A line of the heading, counted upwards from the lowest, which is 0. */
  String heading(int fromBelow) {
    return padded(fromBelow < heading.size() ? heading.get(heading.size() - 1 - fromBelow) : "");
  }

  String cell(int row) {
    return padded(cells.get(row));
  }

  private String padded(String text) {
    String spaces = " ".repeat(width - text.length());
    return numeric ? spaces + text : text + spaces;
  }

  private static String shortened(String name) {
    int kept = WIDEST_GROUP / 2 - 1;
    return name.length() <= WIDEST_GROUP
        ? name
        : name.substring(0, kept) + ".." + name.substring(name.length() - kept);
  }

  private static List<String> alignPoints(List<String> numbers) {
    int longest = numbers.stream().mapToInt(TextColumn::fractionLength).max().orElse(0);
    return numbers.stream().map(each -> each + " ".repeat(longest - fractionLength(each))).toList();
  }

  private static int fractionLength(String number) {
    int point = number.indexOf(number.contains(".") ? '.' : 'e');
    return point < 0 ? 0 : number.length() - point;
  }

  private static int widest(List<String> texts) {
    return texts.stream().mapToInt(String::length).max().orElse(0);
  }
}
