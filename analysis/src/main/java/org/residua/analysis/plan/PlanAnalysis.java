package org.residua.analysis.plan;

import java.util.List;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.core.plan.LifeTest;

/** The Life Test Planner with checked settings. */
record PlanAnalysis(LifeTest test, double[] chosenTimes, PlanFigure figure) implements Analysis {
  /** With fewer units at risk, a large-sample variance is a poor guide. */
  private static final double FEW_AT_RISK = 5;

  /** A smaller chance that the two samples are not linked is not worth a warning. */
  private static final double LIKELY_GAP = 0.01;

  @Override
  public List<TableSpec> tables() {
    return List.of(EfficiencyTable.SPEC, PlanSummary.SPEC, Alternatives.SPEC);
  }

  @Override
  public Report run(List<InputTable> inputs, Progress progress) {
    Warnings warnings = new Warnings();
    warn(warnings);
    progress.report(0);
    OutputTable efficiency = EfficiencyTable.of(test, chosenTimes, warnings);
    progress.report(0.2);
    OutputTable summary = PlanSummary.of(test, warnings);
    OutputTable alternatives = Alternatives.of(test, progress.part(0.3, 1));
    progress.report(1);
    return Report.of(
        List.of(efficiency, summary, alternatives), warnings, () -> PlanPlot.of(test, figure));
  }

  private void warn(Warnings warnings) {
    if (test.residual() > 0 && test.gapProbability() >= LIKELY_GAP) {
      warnings.add(
          "In {} of such tests no conventional unit is left at t0, and survival beyond t0 is then"
              + " not identified. Plan more conventional units (--conventional) or an earlier t0"
              + " (--t0).",
          Wording.percent(Math.rint(100 * test.gapProbability()) / 100));
    }
    double atMedian = test.conventionalAtRisk(test.law().quantile(0.5));
    if (atMedian < FEW_AT_RISK * (1 - 1e-9)) {
      warnings.add(
          "Only {} conventional units are expected to be at risk at the median life, so the"
              + " asymptotic figures are rough.",
          Math.floor(10 * atMedian) / 10);
    }
  }
}
