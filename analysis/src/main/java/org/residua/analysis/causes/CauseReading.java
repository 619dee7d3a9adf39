package org.residua.analysis.causes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.residua.analysis.input.InputColumn;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.input.LifetimeRows;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Progress;
import org.residua.core.causes.CauseSample;

/**
 * A table of lifetimes with causes.
 *
 * @param causes those of all groups: numbers by size, then text by the alphabet
 * @param samples in the order of their groups
 */
record CauseReading(List<Cause> causes, List<Part> samples) {
  record Part(Group group, CauseSample sample) {}

  static CauseReading of(InputRules input, InputTable table, Warnings warnings, Progress progress) {
    LifetimeRows rows = input.rows(table, warnings, progress);
    InputColumn events = rows.optional(input.outcomeColumns().get(1), "event column (--event)");
    Map<String, Cause> causes = new HashMap<>();
    double[] values = new double[CauseSample.MAX_CAUSES];
    List<CauseSample.Builder> groups = new ArrayList<>();
    while (rows.next()) {
      int number = CauseSample.CENSORED;
      if (rows.failed()) {
        Cause cause = causes.get(rows.cause().label());
        if (cause == null) {
          requireRoom(causes.size(), events);
          cause = new Cause(rows.cause().label(), causes.size());
          causes.put(cause.label(), cause);
          values[cause.number()] = events.numberOrNaN();
        }
        number = cause.number();
      }
      if (rows.groupIndex() == groups.size()) {
        groups.add(CauseSample.builder());
      }
      groups.get(rows.groupIndex()).add(rows.entry(), rows.lower(), number, rows.count());
    }
    return new CauseReading(
        causes.values().stream()
            .sorted(
                Comparator.comparingDouble((Cause cause) -> values[cause.number()])
                    .thenComparing(Cause::label, String.CASE_INSENSITIVE_ORDER))
            .toList(),
        IntStream.range(0, groups.size())
            .mapToObj(index -> new Part(rows.group(index), groups.get(index).build()))
            .sorted(Comparator.comparing(Part::group, rows.groupOrder()))
            .toList());
  }

  private static void requireRoom(int causes, InputColumn events) {
    if (causes == CauseSample.MAX_CAUSES) {
      throw events.error(
          "{} is cause number {}, and at most {} are allowed. Choose a column that names kinds of"
              + " failure, or merge the rare ones.",
          Wording.quoted(events.text()),
          causes + 1,
          causes);
    }
  }
}
