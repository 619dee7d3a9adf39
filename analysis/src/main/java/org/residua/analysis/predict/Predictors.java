package org.residua.analysis.predict;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Group;

/** The curves or models of the first input, by the label of their group. */
final class Predictors {
  private final String noun;
  private final boolean grouped;
  private final Map<String, Basis> byLabel;
  private final Map<Double, String> labelsByNumber = new HashMap<>();

  /**
   * Takes them in order.
   *
   * @param noun "curve" or "model"
   * @param grouped whether the table has a group column; if not, its one label is empty
   */
  Predictors(String noun, boolean grouped, Map<String, Basis> byLabel) {
    this.noun = noun;
    this.grouped = grouped;
    this.byLabel = byLabel;
  }

  /** Says that a label is a number, so that group 1 finds group 1.0. */
  void alias(String label, double number) {
    if (!Double.isNaN(number)) {
      // Where two labels are the same number, the number alone picks neither.
      labelsByNumber.merge(number, label, (one, other) -> "");
    }
  }

  String noun() {
    return noun;
  }

  Map<String, Basis> byLabel() {
    return byLabel;
  }

  void checkGrouping(boolean unitsAreGrouped, Warnings warnings) {
    if (!unitsAreGrouped && byLabel.size() > 1) {
      throw new BadInputException(
          "The {} table has the groups {}. Set the group column (--group) that says which of"
              + " them each unit belongs to.",
          noun,
          byLabel.keySet());
    }
    if (unitsAreGrouped && shared() != null) {
      warnings.note(
          "The {} table has no groups, so its one {} serves all groups of units.", noun, noun);
    }
  }

  /** The one basis of a table without groups. */
  @Nullable Basis shared() {
    return grouped ? null : byLabel.get("");
  }

  /** The basis for a group of units, whose label is that number or else NaN. */
  @Nullable Basis find(Group group, double number) {
    if (!grouped || group.label().isEmpty()) {
      return byLabel.values().stream().findFirst().orElse(null);
    }
    Basis named = byLabel.get(group.label());
    return named != null ? named : byLabel.get(labelsByNumber.getOrDefault(number, ""));
  }
}
