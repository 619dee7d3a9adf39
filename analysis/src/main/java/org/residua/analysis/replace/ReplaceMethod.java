package org.residua.analysis.replace;

import java.util.Arrays;
import java.util.List;
import org.residua.analysis.GroupResult;
import org.residua.analysis.ObservationMethod;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.analysis.table.TableSpec;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.replace.CostCurve;
import org.residua.core.replace.Costs;
import org.residua.core.survival.Limits;

/** The Replacement Optimizer on one of that many groups. */
record ReplaceMethod(InputRules input, ReplaceOptions options, int groups)
    implements ObservationMethod {
  /** Young ages cost without bound, so they are drawn only up to this multiple of the flat part. */
  private static final double HIGHEST_DRAWN = 2;

  @Override
  public List<TableSpec> tables() {
    return List.of(PlanTables.SUMMARY, PlanTables.CURVE);
  }

  @Override
  public double significanceLevel() {
    return options.significanceLevel();
  }

  @Override
  public ObservationMethod forGroups(int count) {
    return new ReplaceMethod(input, options, count);
  }

  @Override
  public GroupResult estimate(Observations sample, Warnings warnings, Progress progress) {
    try {
      Plan plan = new Planner(options, groups, sample, warnings, progress).plan();
      return new GroupResult(
          List.of(PlanTables.summary(plan, options), PlanTables.curve(plan)),
          group -> draw(plan, group));
    } catch (NotEstimableException e) {
      warnings.add("There is no advice. {}", e.getMessage());
      return new GroupResult(
          List.of(PlanTables.withoutAdvice(e.getMessage()), GroupResult.Part.NONE), group -> {});
    }
  }

  @Override
  public Plot.Builder startPlot() {
    Costs costs = options.costs();
    return Plot.builder(
            "Cost by age of replacement", input.timeLabel(), "Cost for each unit of time")
        .subtitle(
            Wording.fill("Planned {}, failure {}", costs.planned(), costs.failure())
                + (costs.discount() > 0
                    ? Wording.fill(", discount rate {}", costs.discount())
                    : ""))
        .xRange(0, Double.NaN)
        .yRange(0, Double.NaN)
        .emptyMessage("The data allow no advice. The warnings say why.");
  }

  private void draw(Plan plan, PlotGroup group) {
    CostCurve curve = plan.advice().curve();
    double[] ages = plan.ages();
    double last = ages[ages.length - 1];
    double ceiling = HIGHEST_DRAWN * Math.max(curve.runToFailure(), curve.rate(last));
    double[] rates =
        Arrays.stream(ages)
            .map(curve::rate)
            .map(rate -> rate > ceiling ? Double.NaN : rate)
            .toArray();
    group.line("Replace by age", ages, rates);
    if (plan.replaces()) {
      group.points(advised(plan), 1, i -> plan.advice().age(), i -> plan.advice().rate());
      if (!input.isGrouped()) {
        Limits good = curve.nearlyAsGood();
        group.span("Within 5% of the least", good.lower(), Math.min(last, good.upper()));
      }
    }
    String label =
        plan.replaces() || input.isGrouped() ? "Run to failure" : "Run to failure, as advised";
    group.line(label, 2, i -> i * last, i -> curve.runToFailure());
  }

  /** Groups share their labels, so only a lone one can give its answer there. */
  private String advised(Plan plan) {
    return input.isGrouped()
        ? "Advised age"
        : Wording.fill(
            "Replace at {}: saves about {}",
            Conclusion.age(plan),
            Conclusion.saving(plan.advice()));
  }
}
