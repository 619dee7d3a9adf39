package org.residua.analysis.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.residua.analysis.table.Group;

/** Reads the groups or strata of a column. Values are the same if their trimmed text is. */
public final class GroupColumn {
  /** The most different values that such a column may have. */
  public static final int MAX_GROUPS = 1_000_000;

  private final InputColumn column;
  private final Map<String, Integer> indexByLabel = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();
  private double[] numbers = new double[8];

  /** Reads groups from the column. */
  public GroupColumn(InputColumn column) {
    this.column = column;
  }

  /** The current row's group: for the same text, always the same object. */
  public Group group() {
    return groups.get(index());
  }

  /** The current row's group, numbered from 0 in the order in which they are met. */
  public int index() {
    String label = column.text();
    Integer index = indexByLabel.get(label);
    return index == null ? add(label) : index;
  }

  /** The group of that number. */
  public Group get(int index) {
    return groups.get(index);
  }

  /** The number of groups met so far. */
  public int size() {
    return groups.size();
  }

  /** The order of the groups in all output: numbers by size, then text by the alphabet. */
  public Comparator<Group> order() {
    return Comparator.comparingDouble(this::number)
        .thenComparing(Group::label, String.CASE_INSENSITIVE_ORDER)
        .thenComparing(Group::label);
  }

  /** Refuses a new group in that column's current cell if there are enough already. */
  static void requireRoom(int groups, InputColumn column) {
    if (groups == MAX_GROUPS) {
      throw column.error(
          "this is value number {}, and at most {} groups are allowed. Choose a column that names"
              + " kinds of unit, not single units.",
          MAX_GROUPS + 1,
          MAX_GROUPS);
    }
  }

  private int add(String label) {
    if (label.isEmpty()) {
      throw column.error("the value is nothing but spaces. Give it a name, or leave it empty.");
    }
    int index = groups.size();
    requireRoom(index, column);
    if (index == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * index);
    }
    numbers[index] = column.numberOrNaN();
    // A host of text hands back a second copy of the label, which need not be kept.
    Object value = column.hostValue();
    groups.add(new Group(label, label.equals(value) ? label : value));
    indexByLabel.put(label, index);
    return index;
  }

  private double number(Group group) {
    Integer index = indexByLabel.get(group.label());
    return index == null ? Double.NaN : numbers[index];
  }
}
