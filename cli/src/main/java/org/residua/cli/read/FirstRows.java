package org.residua.cli.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.ColumnNames;
import org.residua.analysis.message.BadInputException;
import org.residua.cli.read.RowReader.Syntax;

/** The first rows of a file as one separator splits them, among which the header is sought. */
final class FirstRows {
  private static final int MOST_ROWS = 100;
  private static final int MOST_RESTARTS = 5;
  private static final int ROWS_COMPARED = 20;

  private record Line(long number, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final Syntax syntax;
  private final boolean headerIsFirst;
  private final List<Line> lines = new ArrayList<>();
  private long firstFault;

  FirstRows(Source source, Syntax syntax, @Nullable Integer skip) {
    this.syntax = syntax;
    headerIsFirst = skip != null;
    long skipped = skip == null ? 0 : skip;
    // A title need not be valid CSV. A fault below the header is reported when that row is read.
    for (int attempt = 0; attempt < MOST_RESTARTS; attempt++) {
      RowReader reader = new RowReader(source, syntax, skipped, false);
      try {
        while (lines.size() < MOST_ROWS && reader.next()) {
          lines.add(new Line(reader.row().line(), reader.row().texts()));
        }
        return;
      } catch (BadInputException e) {
        skipped = reader.row().line();
        firstFault = firstFault == 0 ? skipped : firstFault;
      }
    }
  }

  /**
   * The first row that names most of the wanted columns or, if none names any, the first that looks
   * like a header, so that an error can list its names.
   */
  Header header(Wanted wanted) {
    int best = 0;
    int most = lines.isEmpty() ? 0 : matches(0, wanted);
    for (int index = 1; index < lines.size() && !headerIsFirst; index++) {
      int matches = matches(index, wanted);
      if (matches > most || (matches == most && most > 0 && isTitleOf(best, index))) {
        best = index;
        most = matches;
      }
    }
    if (most == 0 && !headerIsFirst) {
      best = firstFullRow();
    }
    boolean faultAbove =
        firstFault > 0 && (lines.isEmpty() || firstFault < lines.get(best).number());
    if (faultAbove && (most == 0 || headerIsFirst)) {
      return new Header(syntax, firstFault - 1, List.of(), 0, 0, 0);
    }
    if (lines.isEmpty()) {
      return new Header(syntax, Long.MAX_VALUE, List.of(), 0, 0, 0);
    }
    Line header = lines.get(best);
    return new Header(
        syntax, header.number() - 1, header.cells(), most, fit(best), dataAbove(best, wanted));
  }

  private int matches(int index, Wanted wanted) {
    List<String> cells = lines.get(index).cells();
    return ColumnNames.places(wanted.columns(), cells).length;
  }

  /** A title may be a column's name too. Then the header is fuller, and no data stand between. */
  private boolean isTitleOf(int upper, int lower) {
    return lines.get(lower).filled() > lines.get(upper).filled()
        && lines.subList(upper + 1, lower + 1).stream()
            .flatMap(line -> line.cells().stream())
            .noneMatch(DecimalMark::isNumber);
  }

  private int firstFullRow() {
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      if (fit(index) > 0.5 && 2 * line.filled() > line.cells().size()) {
        return index > 0 && line.cells().stream().anyMatch(DecimalMark::isNumber)
            ? index - 1
            : index;
      }
    }
    return 0;
  }

  private double fit(int header) {
    int width = lines.get(header).cells().size();
    return lines.stream()
        .skip(header + 1L)
        .limit(ROWS_COMPARED)
        .mapToInt(line -> line.cells().size() == width ? 1 : 0)
        .average()
        .orElse(1);
  }

  /** Sorting a sheet together with its header can leave rows of data above it. */
  private long dataAbove(int header, Wanted wanted) {
    List<String> names = lines.get(header).cells();
    int[] numbers = ColumnNames.places(names, wanted.numbers());
    for (Line line : lines.subList(0, header)) {
      if (numbers.length > 0
          && line.cells().size() == names.size()
          && Arrays.stream(numbers)
              .allMatch(place -> DecimalMark.isNumber(line.cells().get(place)))) {
        return line.number();
      }
    }
    return 0;
  }
}
