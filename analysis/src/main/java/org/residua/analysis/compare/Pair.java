package org.residua.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.FewFailures;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.Ties;
import org.residua.core.compare.Decision;
import org.residua.core.compare.LogRankTest;
import org.residua.core.compare.PairHazardRatio;
import org.residua.core.compare.RestrictedMeanDifference;
import org.residua.core.compare.SurvivalDifference;
import org.residua.core.mrl.MeanResidualLife;
import org.residua.core.mrl.ResidualLifeDifference;
import org.residua.core.mrl.ResidualLifeDifference.Point;
import org.residua.core.survival.SurvivalCurve;

/**
 * One group set against another. The residual-life curves are as long as the data, so a pair keeps
 * only what it found from them and makes them anew when they are written or drawn.
 */
final class Pair {

  /** The numbers of the two groups. */
  record Members(int group, int versus) {}

  /** What the two groups give alone, within their strata. */
  record Fit(LogRankTest test, PairHazardRatio hazardRatio) {}

  private final Group group;
  private final Group versus;
  private final SurvivalCurve curve;
  private final SurvivalCurve otherCurve;
  private final boolean withReference;
  private final Decision test;
  private final PairHazardRatio hazardRatio;
  private final double tau;
  private @Nullable RestrictedMeanDifference means;
  private @Nullable SurvivalDifference survival;
  private ResidualLifeDifference.@Nullable Band band;
  private boolean bandExcludesZero;
  private boolean hasFewFailures;
  private long points;

  Pair(
      Comparison settings,
      Groups groups,
      Members members,
      Fit fit,
      Decision test,
      Warnings warnings,
      Progress progress) {
    this.test = test;
    hazardRatio = fit.hazardRatio();
    group = groups.group(members.group);
    versus = groups.group(members.versus);
    curve = groups.curve(members.group);
    otherCurve = groups.curve(members.versus);
    withReference = members.versus == 0;
    tau =
        Objects.requireNonNullElse(
            settings.tau(), ResidualLifeDifference.sharedLimit(curve, otherCurve));
    noteTest(groups.size(), warnings);
    ResidualLifeDifference curves;
    try {
      curves = pairCurves();
    } catch (NotEstimableException e) {
      warnings.add(
          "For {} with the limit tau (--tau) at {}, the differences in mean life and in survival are missing. {}",
          names(),
          tau,
          e.getMessage());
      return;
    }
    means = RestrictedMeanDifference.of(curves);
    survival =
        SurvivalDifference.of(curve, otherCurve, curves.start(), tau, settings.significanceLevel());
    warnOfMeans(curves, settings.input().start(), warnings);
    if (withReference) {
      estimateBand(curves, settings, warnings, progress);
      inspect(curves, settings.chosenTimes(), warnings);
    }
  }

  Group group() {
    return group;
  }

  Group versus() {
    return versus;
  }

  /** Whether the other group is the reference. Only such pairs have a difference curve. */
  boolean isWithReference() {
    return withReference;
  }

  Decision test() {
    return test;
  }

  PairHazardRatio hazardRatio() {
    return hazardRatio;
  }

  @Nullable SurvivalDifference survival() {
    return survival;
  }

  double tau() {
    return tau;
  }

  @Nullable RestrictedMeanDifference means() {
    return means;
  }

  ResidualLifeDifference.@Nullable Band band() {
    return band;
  }

  /** Whether there is a band, and enough failures for a verdict from it. */
  boolean hasVerdict() {
    return band != null && !hasFewFailures;
  }

  boolean bandExcludesZero() {
    return bandExcludesZero;
  }

  /** The number of points of the difference curve. */
  long points() {
    return points;
  }

  @Nullable ResidualLifeDifference curves() {
    return means == null ? null : pairCurves();
  }

  /** The band's half-width at a point of these curves; NaN where there is no band. */
  ToDoubleFunction<Point> halfWidth(ResidualLifeDifference curves) {
    return band == null ? point -> Double.NaN : curves.halfWidth(band);
  }

  private ResidualLifeDifference pairCurves() {
    return ResidualLifeDifference.of(curve, otherCurve, tau);
  }

  private void noteTest(int groups, Warnings warnings) {
    if (test.result().degreesOfFreedom() == 0 && groups > 2) {
      warnings.note(
          "No failure tells {} apart, so their test is missing and Holm's correction leaves it out.",
          names());
    }
    if (hazardRatio.penalised()) {
      warnings.note(
          "One of {} has no failure while the other is at risk, so the plain hazard ratio would be 0"
              + " or infinite. It is Firth's estimate instead; read its limits rather than its value.",
          names());
    }
  }

  private void warnOfMeans(ResidualLifeDifference curves, double start, Warnings warnings) {
    if (Ties.before(start, curves.start())) {
      warnings.note(
          "{} are both observed only from age {}, so their differences in mean life and in survival are for units that reach it.",
          names(),
          curves.start());
    }
    long failures =
        Math.min(
            failuresFrom(curves.start(), curves.first()),
            failuresFrom(curves.start(), curves.second()));
    hasFewFailures = failures < FewFailures.ENOUGH;
    if (hasFewFailures) {
      warnings.add(
          "One of {} has {} at the ages compared, so the intervals for their differences in mean life are"
              + " too narrow or missing.",
          names(),
          failures == 0 ? "no failure" : "only " + Wording.counted(failures, "failure"));
    }
  }

  private static long failuresFrom(double start, MeanResidualLife life) {
    return life.countedFailures(start == 0 ? -1 : life.table().indexAt(start));
  }

  private void estimateBand(
      ResidualLifeDifference curves, Comparison settings, Warnings warnings, Progress progress) {
    try {
      band =
          curves.band(
              settings.significanceLevel(), settings.resamples(), settings.seed(), progress);
    } catch (NotEstimableException e) {
      warnings.note("The band for {} is missing. {}", names(), e.getMessage());
    }
  }

  private void inspect(ResidualLifeDifference curves, double[] chosenTimes, Warnings warnings) {
    ToDoubleFunction<Point> halfWidth = halfWidth(curves);
    for (Point point = curves.firstPoint(); point != null; point = curves.after(point)) {
      points++;
      bandExcludesZero =
          bandExcludesZero || Math.abs(curves.value(point)) > halfWidth.applyAsDouble(point);
    }
    List<Double> outside =
        Arrays.stream(chosenTimes).filter(age -> curves.pointAt(age) == null).boxed().toList();
    if (!outside.isEmpty()) {
      warnings.note(
          "The difference of {} runs from age {} to just before {}, so it is missing at these"
              + " chosen times (--at): {}.",
          names(),
          curves.start(),
          curves.end(),
          outside);
    }
  }

  private String names() {
    return Wording.quoted(group.label()) + " and " + Wording.quoted(versus.label());
  }
}
