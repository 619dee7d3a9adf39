package org.residua.analysis.ageing;

import java.util.List;
import org.residua.analysis.GroupMethod;
import org.residua.analysis.GroupResult;
import org.residua.analysis.calibration.Calibrator;
import org.residua.analysis.calibration.Simulated;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.ageing.AgeingStatistics;
import org.residua.core.ageing.TotalTimeCurve;

/** The Ageing Tests with checked settings. */
record AgeingMethod(InputRules input, Calibrator calibrator) implements GroupMethod {
  @Override
  public List<TableSpec> tables() {
    return List.of(TestsTable.SPEC, TotalTime.SPEC);
  }

  @Override
  public double significanceLevel() {
    return calibrator.significanceLevel();
  }

  @Override
  public GroupMethod forGroups(int count) {
    return new AgeingMethod(input, calibrator.forInput(input, count));
  }

  @Override
  public GroupResult estimate(
      Lifetimes sample, RiskTable table, Warnings warnings, Progress progress) {
    TotalTimeCurve curve = TotalTimeCurve.of(table);
    Simulated simulated =
        calibrator.simulate(
            sample, table, AgeingStatistics.COUNT, AgeingStatistics::new, warnings, progress);
    if (curve.size() > 0 && curve.failures() < table.totalEvents()) {
      warnings.note(
          "Too few units are at risk after age {}, so the curve and the tests end there, and leave"
              + " out {} of the {} failures.",
          curve.tau(),
          table.totalEvents() - curve.failures(),
          table.totalEvents());
    }
    return new GroupResult(
        List.of(
            TestsTable.of(calibrator.asRun(simulated), table, curve, simulated, warnings),
            TotalTime.rows(curve)),
        group -> TotalTime.draw(curve, group));
  }

  @Override
  public Plot.Builder startPlot() {
    return TotalTime.startPlot();
  }
}
