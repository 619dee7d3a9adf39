package org.residua.analysis.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;

/** Reads from a column whether a unit failed, and of what. */
final class EventColumn {
  private record Value(Fate fate, Group cause) {}

  private final InputTable table;
  private final EventCoding coding;
  private final EventName name;
  private final List<String> namedCodes;
  private final Set<String> namedAndMet = new HashSet<>();
  private final CodedColumn<Value> values;
  private long emptyCells;

  EventColumn(InputTable table, InputColumn column, EventCoding coding) {
    this.table = table;
    this.coding = coding;
    name = EventName.of(column.name());
    namedCodes = coding.named().stream().map(Codes::canonical).toList();
    values =
        new CodedColumn<>(
            column, code -> new Value(fateOf(code), new Group(column.text(), column.hostValue())));
  }

  InputColumn column() {
    return values.column();
  }

  /** The current row's fate, which is unknown if its cell is empty or not understood. */
  Fate fate() {
    if (column().isMissing()) {
      return coding.emptyIsCensored() ? Fate.SURVIVING : Fate.UNKNOWN;
    }
    return values.meaning().fate();
  }

  /** Whether the unit failed, in a row that is not skipped. */
  boolean failed() {
    if (coding.emptyIsCensored() && column().isMissing()) {
      emptyCells++;
      return false;
    }
    Fate fate = values.meaning().fate();
    if (fate == Fate.UNKNOWN) {
      throw unknownCoding();
    }
    return fate == Fate.FAILED;
  }

  /** The value in a row that failed, in the first spelling that was met. */
  Group cause() {
    return values.meaning().cause();
  }

  void finish(Warnings warnings) {
    if (emptyCells > 0) {
      warnings.note(
          "In column {}, {} counted as censored.",
          Wording.quoted(column().name()),
          Wording.counted(emptyCells, "empty cell"));
    }
    if (!values.found().isEmpty()) {
      List<String> absent =
          coding.named().stream()
              .filter(value -> !namedAndMet.contains(Codes.canonical(value)))
              .toList();
      new EventReading(column().name(), coding, with(Fate.FAILED), with(Fate.SURVIVING), absent)
          .review(warnings);
    }
  }

  private List<String> with(Fate fate) {
    return values.found(value -> value.fate() == fate);
  }

  private Fate fateOf(String code) {
    if (namedCodes.contains(code)) {
      namedAndMet.add(code);
      return coding.fateOfNamed();
    }
    if (!namedCodes.isEmpty()) {
      return coding.fateOfNamed().opposite();
    }
    if (coding.causes()) {
      return name.fateOf(code) == Fate.SURVIVING ? Fate.SURVIVING : Fate.FAILED;
    }
    return coding.recognised() ? recognised(code) : EventCoding.usual(code);
  }

  /** An F is read before it is known whether it stands beside S or T, so a T must stop the run. */
  private Fate recognised(String code) {
    if (code.equals("t") || code.equals("-1")) {
      return Fate.UNKNOWN;
    }
    Fate initial = Fate.ofInitial(code);
    return initial != Fate.UNKNOWN ? initial : name.fateOf(code);
  }

  /** Reads on to the table's end, so that the error can list every value. */
  private BadInputException unknownCoding() {
    String place = column().place();
    String value = Wording.quoted(column().text());
    while (table.next()) {
      fate();
    }
    EventGuess guess = EventGuess.of(column().name(), values.found());
    String hint = "";
    if (!guess.failureValues().isEmpty()) {
      hint = Wording.fill(" Failure seems to be {}.", guess.failureValues());
    } else if (!guess.censoredValues().isEmpty()) {
      hint = Wording.fill(" Censored seems to be {}.", guess.censoredValues());
    } else if (values.found().size() > EventGuess.MOST_VALUES) {
      hint = " If these are dates or ages, use the " + Misfit.BUILDER + " first.";
    }
    return new BadInputException(
        "{}: {} is {}. The values found are: {}. Set the {} to the one that means failure. If several"
            + " do, name each, or set the {} instead.{}",
        place,
        value,
        coding.recognised()
            ? "no known word for a failure or a survivor"
            : "none of 0/1, true/false and yes/no",
        values.found(),
        EventCoding.FAILURE_VALUE,
        EventCoding.CENSORED_VALUE,
        hint);
  }
}
