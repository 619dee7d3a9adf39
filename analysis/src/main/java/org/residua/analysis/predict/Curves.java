package org.residua.analysis.predict;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Group;
import org.residua.core.predict.TabulatedCurve;

/**
 * The curves of a curve table, by the label of their group.
 *
 * @param grouped whether the table has a group column; if not, its one curve has the empty label
 * @param labelsByNumber the labels that are numbers, so that group 1 finds the curve of group 1.0
 */
record Curves(
    boolean grouped, Map<String, TabulatedCurve> byLabel, Map<Double, String> labelsByNumber) {
  void checkGrouping(boolean unitsAreGrouped, Warnings warnings) {
    if (!unitsAreGrouped && byLabel.size() > 1) {
      throw new BadInputException(
          "The curve table has the groups {}. Set the group column (--group) that says which of"
              + " them each unit belongs to.",
          byLabel.keySet());
    }
    if (unitsAreGrouped && shared() != null) {
      warnings.add("The curve table has no groups, so its one curve serves all groups of units.");
    }
  }

  /** The one curve of a table without groups. */
  @Nullable TabulatedCurve shared() {
    return grouped ? null : byLabel.get("");
  }

  /** The curve for a group of units, whose label is that number or else NaN. */
  @Nullable TabulatedCurve find(Group group, double number) {
    if (!grouped || group.label().isEmpty()) {
      return byLabel.values().stream().findFirst().orElse(null);
    }
    for (String label : List.of(group.label(), labelsByNumber.getOrDefault(number, ""))) {

      TabulatedCurve curve = byLabel.get(label);
      if (curve != null) {
        return curve;
      }
    }
    return null;
  }
}
