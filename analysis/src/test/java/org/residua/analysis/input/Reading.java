package org.residua.analysis.input;

import java.util.List;
import java.util.stream.IntStream;
import org.residua.analysis.TextTable;
import org.residua.analysis.message.Warnings;
import org.residua.core.Observations;
import org.residua.core.Progress;

/** A small table read by some rules, with all that was said of it. */
record Reading(List<ObservedSample> samples, String warnings, String notes) {
  /** Takes the table's lines separated by slashes with spaces round them. */
  static Reading of(InputRules.Builder rules, String table) {
    Warnings said = new Warnings();
    List<ObservedSample> samples =
        rules.build().readObservations(TextTable.of(table.split(" / ", -1)), said, Progress.NONE);
    return new Reading(
        samples, String.join("\n", said.messages()), String.join("\n", said.notes()));
  }

  /** The first sample, as in "3 5+ 1:4 (2,6]", where an entry stands before a colon. */
  String rows() {
    Observations sample = samples.get(0).observations();
    return String.join(
        " ", IntStream.range(0, sample.size()).mapToObj(i -> row(sample, i)).toList());
  }

  private static String row(Observations sample, int row) {
    String entry = sample.entry(row) > 0 ? Math.round(sample.entry(row)) + ":" : "";
    long lower = Math.round(sample.lower(row));
    if (Double.isInfinite(sample.upper(row))) {
      return entry + lower + "+";
    }
    long upper = Math.round(sample.upper(row));
    return entry + (lower == upper ? Long.toString(lower) : "(" + lower + "," + upper + "]");
  }
}
