package org.residua.analysis.input;

import java.util.List;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/** Finds the value of a column that a setting names, such as the reference group. */
public final class NamedValue {
  private NamedValue() {}

  /**
   * The place of that label or, failing that, of the one that is the same {@link Codes#canonical
   * code}: a column of doubles spells the group 1 as 1.0.
   *
   * @param setting as a sentence would begin: {@code "The reference group (--reference)"}
   * @param kind what the labels are, such as {@code "groups"}
   */
  public static int indexOf(String name, List<String> labels, String setting, String kind) {
    if (labels.contains(name)) {
      return labels.indexOf(name);
    }
    String code = Codes.canonical(name);
    List<String> alike =
        labels.stream().filter(label -> Codes.canonical(label).equals(code)).toList();
    if (alike.size() != 1) {
      throw new BadInputException(
          "{} {} is not among the {}: {}.", setting, Wording.quoted(name), kind, labels);
    }
    return labels.indexOf(alike.get(0));
  }
}
