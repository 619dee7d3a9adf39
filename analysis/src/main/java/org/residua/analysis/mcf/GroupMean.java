package org.residua.analysis.mcf;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.residua.analysis.FewFailures;
import org.residua.analysis.input.RiskSetWarnings;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.mcf.MeanCumulative;
import org.residua.core.mcf.RepairHistory;
import org.residua.core.mcf.TrendTest;

/** One group's function and its test of trend. */
record GroupMean(Group group, MeanCumulative curve, TrendTest trend) {

  static GroupMean of(Group group, RepairHistory history) {
    return new GroupMean(group, MeanCumulative.of(history), TrendTest.of(history));
  }

  RepairHistory history() {
    return curve.history();
  }

  RiskTable watched() {
    return history().watched();
  }

  /** The ages that the curve covers, and those of its steps. */
  AgeRange range() {
    return AgeRange.of(watched().entries().earliest(), watched().largestTime(), List.of(curve));
  }

  /** Says what limits the results, for a user who asked for those from age {@code start} on. */
  void check(double start, Warnings warnings) {
    long repaired = history().repairedUnits();
    if (repaired == 0) {
      warnings.note("No unit was repaired, so the mean is 0 and has no limits.");
    } else if (history().units() == 1) {
      warnings.note("There is only one unit. Limits and tests need several, to show their spread.");
    } else if (repaired < FewFailures.ENOUGH) {
      warnings.add(
          "With repairs on only {}, standard errors and intervals are rough.",
          Wording.counted(repaired, "unit"));
    }
    double earliest = watched().entries().earliest();
    if (Ties.before(start, earliest)) {
      warnings.add(
          "No unit was watched before age {}, so the mean counts only from there. To count from an"
              + " age of your choice, set the start time (--start).",
          earliest);
    }
    watched()
        .firstGap()
        .ifPresentOrElse(
            gap ->
                warnings.grave(
                    "No unit was watched from age {} to {}, so the mean lacks the repairs of those"
                        + " ages. To describe the later ones, set the start time (--start) to {}.",
                    gap.from(),
                    gap.to(),
                    gap.to()),
            () -> checkEarlyRepairs(warnings));
  }

  private void checkEarlyRepairs(Warnings warnings) {
    if (!watched().hasDelayedEntry()) {
      return;
    }
    IntToLongFunction atRisk = step -> watched().atRiskAt(curve.age(step));
    RiskSetWarnings.lastThinStep(curve.size(), atRisk, step -> true)
        .ifPresent(
            step ->
                warnings.add(
                    "A repair at {} falls among only {}, before most have entered. It makes all later means"
                        + " unstable. Consider a start time (--start) of {} or more.",
                    curve.age(step),
                    Wording.counted(atRisk.applyAsLong(step), "unit"),
                    curve.age(step)));
  }
}
