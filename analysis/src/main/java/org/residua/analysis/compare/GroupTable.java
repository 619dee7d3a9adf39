package org.residua.analysis.compare;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;

import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.RiskTable;
import org.residua.core.compare.LogRankTest;

/** The table {@code groups}. */
final class GroupTable {
  static final TableSpec SPEC =
      TableSpec.of(
              "groups",
              "Each group's failures beside those expected, the reference group first.",
              count("Units", "The number of units."),
              count("Events", "The number that failed."),
              number(
                  "Expected",
                  "The failures expected if all groups had the same survival, without weights."),
              number("Observed over expected", "Above 1 if the group fails sooner than the rest."),
              number("Median", "The age by which half have failed; missing if not reached."))
          .grouped();

  private GroupTable() {}

  static OutputTable of(Groups groups, LogRankTest test) {
    return new OutputTable(
        SPEC,
        groups.size(),
        rows -> {
          for (int group = 0; group < groups.size(); group++) {
            RiskTable table = groups.curve(group).table();
            rows.group(groups.group(group)).count(table.units()).count(table.totalEvents());
            rows.number(test.expected(group)).number(table.totalEvents() / test.expected(group));
            rows.number(groups.curve(group).quantile(0.5)).end();
          }
        });
  }
}
