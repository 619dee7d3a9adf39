package org.residua.analysis.mcf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.residua.analysis.input.InputColumn;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.input.LifetimeRows;
import org.residua.analysis.input.SkippedRows;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Progress;

/** Reads a table of repairs into units, each with its rows in order of age. */
final class RepairLog {
  /** Keeps the sums of squares finite. */
  private static final double MAX_COST = 1e100;

  /**
   * One row: a repair, or a row that only says that the unit was watched up to its time.
   *
   * @param cost of each of its repairs; 1 without a cost column
   */
  record Row(double entry, double time, boolean repair, long count, double cost) {}

  record Unit(String id, Group group, List<Row> rows) {}

  private RepairLog() {}

  /** Reads each group's units. The groups come in their order. */
  static Map<Group, List<Unit>> read(
      InputRules input,
      McfOptions options,
      InputTable table,
      Warnings warnings,
      Progress progress) {
    LifetimeRows rows = input.rows(table, warnings, progress);
    InputColumn ids = rows.require(options.id(), "unit ID column (--id)");
    InputColumn costs =
        options.cost() == null
            ? null
            : rows.requireOfFailures(options.cost(), "cost column (--cost)");
    SkippedRows idleCosts =
        new SkippedRows("in the sum of costs, since a row that is no repair has none");
    Map<String, Unit> units = new LinkedHashMap<>();
    while (rows.next()) {
      Unit unit =
          units.computeIfAbsent(ids.text(), id -> new Unit(id, rows.group(), new ArrayList<>(1)));
      requireOneGroup(unit, rows.group(), ids);
      double cost = 1;
      if (costs != null && rows.failed()) {
        cost = costOf(costs);
      } else if (costs != null && rows.lower() < input.end() && hasCost(costs)) {
        idleCosts.add(costs);
      }
      unit.rows().add(new Row(rows.entry(), rows.lower(), rows.failed(), rows.count(), cost));
    }
    idleCosts.finish(warnings);
    Map<Group, List<Unit>> groups = new TreeMap<>(rows.groupOrder());
    for (Unit unit : units.values()) {
      unit.rows().sort(Comparator.comparingDouble(Row::time).thenComparingDouble(Row::entry));
      groups.computeIfAbsent(unit.group(), group -> new ArrayList<>()).add(unit);
    }
    return groups;
  }

  /** Split between groups, a unit would seem to leave each at its last row there. */
  private static void requireOneGroup(Unit unit, Group group, InputColumn ids) {
    if (!unit.group().label().equals(group.label())) {
      throw ids.error(
          "unit {} is in group {} here, but in {} before. The group column (--group) must name kinds"
              + " of unit. If these are two units, give them different IDs. To follow one kind of"
              + " repair, keep only those repairs and every closing row.",
          Wording.quoted(unit.id()),
          Wording.quoted(group.label()),
          Wording.quoted(unit.group().label()));
    }
  }

  private static double costOf(InputColumn costs) {
    double cost = costs.number();
    if (cost < 0) {
      throw costs.error(
          "{} is negative. Subtract a refund from the cost of its repair.", costs.text());
    }
    if (cost > MAX_COST) {
      throw costs.error("{} is too large to be a cost. Correct it.", costs.text());
    }
    return cost;
  }

  private static boolean hasCost(InputColumn costs) {
    return !costs.isMissing() && costs.numberOrNaN() > 0;
  }
}
