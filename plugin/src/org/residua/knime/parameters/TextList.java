package org.residua.knime.parameters;

import java.util.List;
import java.util.stream.Stream;

/** Entries in one text field. Commas part them or, if the text has one, semicolons. */
public final class TextList {
  private TextList() {}

  /** The entries that are not blank, without their outer spaces. */
  public static List<String> parse(String text) {
    return Stream.of(text.split(text.contains(";") ? ";" : ",", -1))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  /** The text of such entries. */
  static String format(List<String> entries) {
    boolean commas = entries.stream().anyMatch(each -> each.contains(","));
    return commas ? String.join("; ", entries) + ";" : String.join(", ", entries);
  }
}
