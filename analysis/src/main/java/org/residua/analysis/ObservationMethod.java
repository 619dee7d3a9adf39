package org.residua.analysis;

import java.util.List;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Observations;
import org.residua.core.Progress;

/** A {@link GroupMethod} that also takes failures known only to an interval. */
public interface ObservationMethod {
  /** The tables, without the group column. */
  List<TableSpec> tables();

  /** The significance level of its intervals or its test. */
  double significanceLevel();

  /**
   * Estimates one group, as {@link GroupMethod#estimate} does. Nothing has checked its risk sets.
   */
  GroupResult estimate(Observations sample, Warnings warnings, Progress progress);

  /** The method that estimates each of that many groups; it may spend less on each of many. */
  default ObservationMethod forGroups(int count) {
    return this;
  }

  /** Starts the plot, with all that belongs to no group. */
  Plot.Builder startPlot();
}
