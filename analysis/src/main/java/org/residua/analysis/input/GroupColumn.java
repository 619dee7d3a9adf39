package org.residua.analysis.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.residua.analysis.table.Group;

/** Reads the groups or strata of a column. Values are the same if their trimmed text is. */
public final class GroupColumn {
  /** The most different values that such a column may have. */
  public static final int MAX_GROUPS = 1_000_000;

  private final InputColumn column;
  private final Map<String, Group> groups = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();

  /** Reads groups from the column. */
  public GroupColumn(InputColumn column) {
    this.column = column;
  }

  /** The current row's group: for the same text, always the same object. */
  public Group group() {
    String label = column.text();
    Group group = groups.get(label);
    if (group == null) {
      if (label.isEmpty()) {
        throw column.error("the value is nothing but spaces. Give it a name, or leave it empty.");
      }
      if (groups.size() == MAX_GROUPS) {
        throw column.error(
            "this is value number {}, and at most {} groups are allowed. Choose a column that names"
                + " kinds of unit, not single units.",
            MAX_GROUPS + 1,
            MAX_GROUPS);
      }
      group = new Group(label, column.hostValue());
      groups.put(label, group);
      numbers.put(label, column.numberOrNaN());
    }
    return group;
  }

  /** The order of the groups in all output: numbers by size, then text by the alphabet. */
  public Comparator<Group> order() {
    return Comparator.<Group>comparingDouble(
            group -> numbers.getOrDefault(group.label(), Double.NaN))
        .thenComparing(Group::label, String.CASE_INSENSITIVE_ORDER)
        .thenComparing(Group::label);
  }
}
