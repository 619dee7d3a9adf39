package org.residua.benchmarks.validation;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints the studies' results as Markdown tables, and keeps the targets that were missed. */
final class Findings {
  private final PrintWriter out;
  private final List<String> missed = new ArrayList<>();

  Findings(PrintWriter out) {
    this.out = out;
  }

  /** Starts a table. */
  void table(String title, String... columns) {
    out.printf("%n## %s%n%n", title);
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  /** Prints a row. A double gets three decimals; format it first for any other form. */
  void row(Object... cells) {
    for (Object cell : cells) {
      out.print("| " + (cell instanceof Double value ? decimals(3, value) : cell) + " ");
    }
    out.println("|");
    out.flush();
  }

  /** Prints a remark under a table. */
  void note(String text) {
    out.printf("%n%s%n", text);
    out.flush();
  }

  /** Prints whether a figure stays at or under its target. */
  void atMost(String what, double figure, double target) {
    target(what, figure, "at most " + target, figure <= target);
  }

  /** Prints whether a figure stays at or over its target. */
  void atLeast(String what, double figure, double target) {
    target(what, figure, "at least " + target, figure >= target);
  }

  List<String> missed() {
    return List.copyOf(missed);
  }

  static String decimals(int places, double value) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  private void target(String what, double figure, String target, boolean met) {
    String line = what + ": " + decimals(4, figure) + " (target: " + target + ")";
    note((met ? "Met. " : "MISSED. ") + line);
    if (!met) {
      missed.add(line);
    }
  }
}
