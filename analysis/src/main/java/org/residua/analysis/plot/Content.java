package org.residua.analysis.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a finished plot.
 *
 * @param note why the plot is empty, or what it leaves out; often empty itself
 */
record Content(
    String title,
    String subtitle,
    String note,
    Axis x,
    Axis y,
    List<Group> groups,
    List<Guide> guides) {

  /** What is drawn for one group. */
  record Group(String name, List<Series> series, @Nullable RiskCounts atRisk) {}
}
