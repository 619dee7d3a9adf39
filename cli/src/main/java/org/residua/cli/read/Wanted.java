package org.residua.cli.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The columns that an analysis will ask for, by the user's names for them.
 *
 * @param columns all of them; they tell the header from a title above it
 * @param numbers those that hold numbers; they decide the decimal mark
 * @param numbersOrText those that count among the numbers if their first value is one
 */
public record Wanted(List<String> columns, List<String> numbers, List<String> numbersOrText) {
  /** Columns of which it is known whether they hold numbers. */
  public Wanted(List<String> columns, List<String> numbers) {
    this(columns, numbers, List.of());
  }

  /** The places of those names in a header that are among the given ones. */
  static int[] places(List<String> header, List<String> names) {
    List<String> folded = names.stream().map(Wanted::fold).toList();
    return IntStream.range(0, header.size())
        .filter(index -> folded.contains(fold(header.get(index))))
        .toArray();
  }

  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
