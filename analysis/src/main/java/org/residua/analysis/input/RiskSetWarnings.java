package org.residua.analysis.input;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.RiskTable;
import org.residua.core.Ties;

/** Warns of the ways in which delayed entry undermines every estimate from a risk table. */
public final class RiskSetWarnings {
  /** A failure among fewer units than this moves the whole later curve by over a tenth. */
  private static final int FEW_AT_RISK = 10;

  /** How many times larger the later risk set must be, for a later start to be worth offering. */
  private static final int MUCH_LARGER = 5;

  private RiskSetWarnings() {}

  /** Checks a sample that the user has conditioned on outliving {@code start}, or 0. */
  public static void check(RiskTable table, double start, Warnings warnings) {
    if (!table.hasDelayedEntry()) {
      return;
    }
    checkStart(table.entries().earliest(), start, warnings);
    Optional<RiskTable.Gap> gap = table.firstGap();
    if (gap.isPresent()) {
      warnings.grave(
          "No unit is left at risk after {}, and the next enters at {}. Survival from {} on is not"
              + " identified, so do not rely on it. To describe the later units, set the start time"
              + " (--start) to {}.",
          gap.get().from(),
          gap.get().to(),
          gap.get().from(),
          gap.get().to());
    } else {
      checkEarlyRiskSet(table, warnings);
    }
  }

  /** Warns if the earliest entry lies after that start. */
  public static void checkStart(double earliest, double start, Warnings warnings) {
    if (Ties.before(start, earliest)) {
      warnings.add(
          "No unit was observed before age {}, so the results hold only for units that reach that"
              + " age.",
          earliest);
    }
  }

  /**
   * The last of a curve's steps at which an event falls among a few units, though many more are at
   * risk later.
   */
  public static OptionalInt lastThinStep(
      int steps, IntToLongFunction atRiskAt, IntPredicate hasEvent) {
    long largestLater = 0;
    for (int step = steps - 1; step >= 0; step--) {
      long atRisk = atRiskAt.applyAsLong(step);
      if (hasEvent.test(step) && atRisk < FEW_AT_RISK && largestLater >= MUCH_LARGER * atRisk) {
        return OptionalInt.of(step);
      }
      largestLater = Math.max(largestLater, atRisk);
    }
    return OptionalInt.empty();
  }

  private static void checkEarlyRiskSet(RiskTable table, Warnings warnings) {
    lastThinStep(table.size(), table::atRisk, index -> table.events(index) > 0)
        .ifPresent(
            index ->
                warnings.add(
                    "A failure at {} falls among only {} at risk, before most have entered. It makes all"
                        + " later results unstable. Consider a start time (--start) of {} or more.",
                    table.time(index),
                    Wording.counted(table.atRisk(index), "unit"),
                    table.time(index)));
  }
}
