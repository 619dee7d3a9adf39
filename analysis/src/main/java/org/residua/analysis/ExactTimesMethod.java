package org.residua.analysis;

import java.util.List;
import org.residua.analysis.input.RiskSetWarnings;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Lifetimes;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.RiskTable;

/** Gives a method its risk table, checked for samples that are conditioned on outliving a start. */
record ExactTimesMethod(GroupMethod method, double start) implements ObservationMethod {
  @Override
  public List<TableSpec> tables() {
    return method.tables();
  }

  @Override
  public double significanceLevel() {
    return method.significanceLevel();
  }

  @Override
  public GroupResult estimate(Observations sample, Warnings warnings, Progress progress) {
    Lifetimes lifetimes = sample.toLifetimes();
    RiskTable table = RiskTable.of(lifetimes);
    RiskSetWarnings.check(table, start, warnings);
    return method.estimate(lifetimes, table, warnings, progress);
  }

  @Override
  public ObservationMethod forGroups(int count) {
    return new ExactTimesMethod(method.forGroups(count), start);
  }

  @Override
  public Plot.Builder startPlot() {
    return method.startPlot();
  }
}
