package org.residua.analysis.input;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/**
 * Counts the rows skipped for a missing value. A table often lacks a value for just its survivors,
 * and leaving those out biases every result, so their fate is counted too.
 */
final class IncompleteRows {
  private final InputColumn time;
  private final @Nullable EventColumn event;
  private final boolean allFailed;
  private final SkippedRows skipped = new SkippedRows("with a missing value");
  private long emptyEvents;
  private long survivors;
  private long failures;
  private long withoutTime;
  private boolean anySurvivorKept;

  /** Takes the event column, or else whether its absence means that all units failed. */
  IncompleteRows(InputColumn time, @Nullable EventColumn event, boolean allFailed) {
    this.time = time;
    this.event = event;
    this.allFailed = allFailed;
  }

  /** Counts the current row, skipped because of its cell in that column. */
  @SuppressWarnings("ReferenceEquality") // Each role has one object.
  void skip(InputColumn cause) {
    skipped.add(cause);
    if (event != null && cause == event.column()) {
      emptyEvents++;
      return;
    }
    withoutTime += cause == time ? 1 : 0;
    Fate fate = event == null ? Fate.UNKNOWN : event.fate();
    survivors += fate == Fate.SURVIVING ? 1 : 0;
    failures += fate == Fate.FAILED ? 1 : 0;
  }

  /** Hears of a survivor that was read. */
  void keepSurvivor() {
    anySurvivorKept = true;
  }

  void finish(Warnings warnings) {
    skipped.finish(ofEmptyEvents() + ofOthers(), warnings);
  }

  private String ofEmptyEvents() {
    String remedy = "count empty event cells as censored (--empty-event censored).";
    if (emptyEvents == 0) {
      return "";
    }
    if (anySurvivorKept) {
      return " If an empty event cell means still working, " + remedy;
    }
    return Wording.fill(
        " No row is censored, so the {} with an empty event cell may be all the survivors. Leaving"
            + " out survivors makes lives look shorter than they are. To keep them, {}",
        Wording.counted(emptyEvents, "row"),
        remedy);
  }

  private String ofOthers() {
    long rows = skipped.count() - emptyEvents;
    boolean timeless = 2 * withoutTime > rows;
    String twoAges =
        " If their ages stand in another column, join the two with the Lifetime Builder (residua"
            + " lifetimes --layout two-ages).";
    if (2 * survivors > rows) {
      return share(survivors, "survivor")
          + " Leaving out survivors makes lives look shorter than they are."
          + (timeless
              ? " Give each the age at which it was last seen working." + twoAges
              : " Fill in their values.");
    }
    if (timeless && 2 * failures > rows && rows > 1) {
      return share(failures, "failure")
          + " Leaving out failures makes lives look longer than they are."
          + twoAges;
    }
    if (timeless && allFailed) {
      return " If these are survivors, lives look shorter than they are: give each the age at which"
          + " it was last seen working, and choose an event column (--event)."
          + twoAges;
    }
    return "";
  }

  private String share(long part, String noun) {
    if (skipped.count() == 1) {
      return " It is a " + noun + ".";
    }
    return (part == skipped.count() ? " All" : " " + part) + " of them are " + noun + "s.";
  }
}
