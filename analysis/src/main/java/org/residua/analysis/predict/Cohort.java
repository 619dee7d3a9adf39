package org.residua.analysis.predict;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;
import org.residua.core.predict.FailureForecast;
import org.residua.core.predict.Fleet;
import org.residua.core.predict.TabulatedCurve;

/** Collects one group's units in service, and counts those that its curve cannot answer for. */
final class Cohort {
  private final Group group;
  private final @Nullable TabulatedCurve curve;
  private final Set<String> knownGroups;
  private final double horizon;
  private final Lifetimes.Builder ages = Lifetimes.builder();
  private long units;
  private long beforeStart;
  private long pastEnd;
  private long withoutMedian;

  Cohort(Group group, @Nullable TabulatedCurve curve, Set<String> knownGroups, double horizon) {
    this.group = group;
    this.curve = curve;
    this.knownGroups = knownGroups;
    this.horizon = horizon;
  }

  Group group() {
    return group;
  }

  @Nullable TabulatedCurve curve() {
    return curve;
  }

  void add(double age, long count) {
    units += count;
    if (curve == null) {
      return;
    }
    ages.add(0, age, false, count);
    TabulatedCurve.Reach reach = curve.reach(age, horizon);
    if (reach == TabulatedCurve.Reach.BEFORE_START) {
      beforeStart += count;
      return;
    }
    pastEnd += reach == TabulatedCurve.Reach.PAST_END ? count : 0;
    withoutMedian += curve.isRestricted() && !curve.hasMedian(age) ? count : 0;
  }

  /** The forecast, with a warning for each thing that it leaves out. */
  Outlook finish(Warnings warnings) {
    if (curve == null) {
      if (!knownGroups.isEmpty()) {
        warnings.add(
            "The curve table has no such group, so there is no prediction for {}, and the total"
                + " leaves them out. Its groups are: {}.",
            Wording.counted(units, "unit"),
            knownGroups);
      }
      return new Outlook(group, units, null, FailureForecast.NONE);
    }
    Fleet fleet = new Fleet(curve, ages.build(), horizon);
    warn(curve, fleet.thinlySupportedUnits(), warnings);
    return new Outlook(group, units, fleet, fleet.forecast());
  }

  private void warn(TabulatedCurve curve, long thinlySupported, Warnings warnings) {
    if (pastEnd > 0) {
      warnings.add(
          "For {} the horizon reaches past the end of the data at age {}. Their failure probability"
              + " is missing, and the expected failures leave them out and so understate.",
          Wording.counted(pastEnd, "unit"),
          curve.end());
    }
    if (beforeStart > 0) {
      warnings.add(
          "The curve holds only from age {}. There is no prediction for {} below that age, and the"
              + " expected failures leave them out.",
          curve.start(),
          Wording.counted(beforeStart, "unit"));
    }
    if (thinlySupported > 0) {
      warnings.add(
          "For {} the curve rests on fewer than {} observed units within the horizon, so their"
              + " failure probability is rough, even where it is 0.",
          Wording.counted(thinlySupported, "unit"),
          Fleet.FEW_AT_RISK);
    }
    if (curve.isRestricted() && units > beforeStart) {
      warnings.add(
          "The curve ends above 0 at age {}. The mean remaining life counts no life beyond that age,"
              + " so it understates, most of all for old units.",
          curve.end());
    }
    if (withoutMedian > 0) {
      warnings.add(
          "For {} the curve ends before half of such units have failed, so the median remaining"
              + " life is missing.",
          Wording.counted(withoutMedian, "unit"));
    }
  }
}
