package org.residua.analysis.model;

import java.util.List;
import org.residua.analysis.table.Group;

/**
 * What a {@link ModelTable} holds.
 *
 * @param kind tells the reader what the values mean, such as {@link LawModel#KIND}
 * @param grouped whether the table starts with the group column
 * @param shared the values that belong to no group, such as the coding of covariates
 * @param parts the values of each group or stratum; without groups, at most one, for {@link
 *     Group#ALL}
 */
public record Model(String kind, boolean grouped, ModelValues shared, List<Part> parts) {
  /** One group's values. Read from a table, the group's host value is its label. */
  public record Part(Group group, ModelValues values) {}

  /** Copies the list, and checks that only a grouped model has groups. */
  public Model {
    parts = List.copyOf(parts);
    for (Part part : parts) {
      if (part.group().label().isEmpty() == grouped) {
        throw new IllegalArgumentException("A model's parts have labels just if it is grouped");
      }
    }
  }
}
