package org.residua.analysis.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Reads from a column whether a unit failed. */
final class EventColumn {
  private static final Pattern NAMED_FOR_CENSORING =
      Pattern.compile("(?<!un|non|not|non.|not.|li)cens(?!us)|suspen|alive|survived");

  private final InputTable table;
  private final CodedColumn codes;
  private final @Nullable String failureValue;
  private final @Nullable String failureCode;
  private boolean anyFailure;

  EventColumn(InputTable table, InputColumn column, @Nullable String failureValue) {
    this.table = table;
    this.failureValue = failureValue;
    codes = new CodedColumn(column);
    failureCode = failureValue == null ? null : Codes.canonical(failureValue);
  }

  InputColumn column() {
    return codes.column();
  }

  boolean failed() {
    String code = codes.code();
    boolean failed = failureCode == null ? usualMeaning(code) : code.equals(failureCode);
    anyFailure |= failed;
    return failed;
  }

  /** Warns of codings that are allowed, but more often a slip than meant. */
  void finish(Warnings warnings) {
    String name = Wording.quoted(column().name());
    if (codes.found().isEmpty()) {
      return;
    }
    if (failureValue == null || failureCode == null) {
      if (NAMED_FOR_CENSORING.matcher(Codes.fold(column().name())).find()) {
        warnings.add(
            "Column {} is read with 1, true or yes as a failure, but its name suggests that they"
                + " mean censored. If so, set the failure value (--event-value) to 0, false or no.",
            name);
      }
      return;
    }
    List<String> others = codes.foundBesides(failureCode);
    if (!anyFailure) {
      warnings.add(
          "The failure value (--event-value) {} never occurs in column {}, so every unit counts as"
              + " censored. The values found are: {}.",
          Wording.quoted(failureValue),
          name,
          others);
    } else if (others.size() > 1) {
      warnings.add(
          "In column {} only {} counts as a failure. All of these count as censored: {}.",
          name,
          Wording.quoted(failureValue),
          others);
    }
  }

  private boolean usualMeaning(String code) {
    return switch (code) {
      case "1", "true", "yes" -> true;
      case "0", "false", "no" -> false;
      default -> throw unknownCoding();
    };
  }

  /** Reads on to the table's end, so that the error can list every value. */
  private BadInputException unknownCoding() {
    String place = column().place();
    String value = Wording.quoted(column().text());
    while (table.next()) {
      if (!column().isMissing()) {
        codes.code();
      }
    }
    return new BadInputException(
        "{}: {} is none of 0/1, true/false and yes/no. The values found are: {}. Set the failure"
            + " value (--event-value) to the one that means failure.",
        place,
        value,
        codes.found());
  }
}
