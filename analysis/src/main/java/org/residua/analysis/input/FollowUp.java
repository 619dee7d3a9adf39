package org.residua.analysis.input;

import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.Ties;

/** Cuts each row to the ages between the start time and the end of follow-up. */
final class FollowUp {
  private final double start;
  private final double end;
  private final SkippedRows neverAtRisk =
      new SkippedRows("whose entry equals the time, since such a unit was never at risk");
  private boolean failureNeverAtRisk;
  private long beforeStart;
  private long afterEnd;
  private long cutAtEnd;

  /** Takes 0 for no start and infinity for no end. */
  FollowUp(double start, double end) {
    this.start = start;
    this.end = end;
  }

  /** Cuts the current row; false if nothing of it is left. */
  boolean keep(AgeSpan span) {
    double exit = span.exit();
    if (span.entry > 0 && !Ties.before(span.entry, exit)) {
      neverAtRisk.add(span.column());
      failureNeverAtRisk |= span.upper < Double.POSITIVE_INFINITY;
      return false;
    }
    if (start > 0) {
      if (!Ties.before(start, exit)) {
        beforeStart++;
        return false;
      }
      requireOutside(span, start, "start time (--start)");
      span.entry = Math.max(span.entry, start);
    }
    if (exit > end && Ties.before(end, exit)) {
      if (!Ties.before(span.entry, end)) {
        afterEnd++;
        return false;
      }
      requireOutside(span, end, "end of follow-up (--end)");
      span.lower = end;
      span.upper = Double.POSITIVE_INFINITY;
      cutAtEnd++;
    }
    return true;
  }

  void finish(Warnings warnings) {
    if (failureNeverAtRisk) {
      neverAtRisk.finish(warnings);
    } else {
      neverAtRisk.note(warnings);
    }
    if (beforeStart > 0) {
      warnings.note(
          "Left out {} ending at or before the start time (--start). The results hold for units"
              + " that outlive age {}.",
          Wording.counted(beforeStart, "row"),
          start);
    }
    if (cutAtEnd > 0) {
      warnings.note(
          "Censored {} at the end of follow-up (--end), age {}.",
          Wording.counted(cutAtEnd, "row"),
          end);
    }
    if (afterEnd > 0) {
      warnings.note(
          "Left out {} entering at or after the end of follow-up (--end).",
          Wording.counted(afterEnd, "row"));
    }
  }

  /** Keeping such a row and leaving it out would both bias the result. */
  private static void requireOutside(AgeSpan span, double age, String setting) {
    if (Ties.before(span.lower, age)) {
      throw span.column()
          .error(
              "the unit failed between {} and {}, so it is not known whether it outlived the {} of"
                  + " {}. Choose an age at which all units were inspected, or none.",
              span.lower,
              span.upper,
              setting,
              age);
    }
  }
}
