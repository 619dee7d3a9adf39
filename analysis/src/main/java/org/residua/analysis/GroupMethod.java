package org.residua.analysis;

import java.util.List;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;

/** A method that describes each group by itself. {@link GroupedAnalysis} does the rest. */
public interface GroupMethod {
  /** The tables, without the group column. */
  List<TableSpec> tables();

  /** The significance level of its intervals or its test. */
  double significanceLevel();

  /**
   * Estimates one group, which has at least one unit. Where that is too few, the result has missing
   * values and a warning says why. All warnings are given here, none while rows are written.
   */
  GroupResult estimate(Lifetimes sample, RiskTable table, Warnings warnings, Progress progress);

  /** The method that estimates each of that many groups; it may spend less on each of many. */
  default GroupMethod forGroups(int count) {
    return this;
  }

  /** Starts the plot, with all that belongs to no group. */
  Plot.Builder startPlot();
}
