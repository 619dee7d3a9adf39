package org.residua.cli.read;

import java.util.List;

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
}
