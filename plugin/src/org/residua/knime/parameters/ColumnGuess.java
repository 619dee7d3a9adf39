package org.residua.knime.parameters;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.residua.analysis.message.Wording;
import org.residua.knime.table.ColumnKind;

/** Picks columns by their names for a node that has just been connected. */
public final class ColumnGuess {
  private static final String TIME_WORDS =
      "time|age|life|lifetime|duration|tenure|hours|days|weeks|months|years|cycles|mileage|exit";

  private final DataTableSpec table;
  private final Map<String, String> roleByColumn = new LinkedHashMap<>();

  /** Picks from the table at an input port, counted from 0; each column for one role at most. */
  public ColumnGuess(NodeParametersInput input, int port) {
    table = input.getInTableSpec(port).orElseGet(() -> new DataTableSpec(new DataColumnSpec[0]));
  }

  /**
   * The column for a role, or {@link Choices#NONE}.
   *
   * @param names regular expressions, the best first. One must match the whole name, taken in lower
   *     case with single spaces between its words.
   */
  public String pick(String role, ColumnKind kind, String... names) {
    for (String pattern : names) {
      for (DataColumnSpec column : table) {
        String name = column.getName();
        if (kind.fits(column) && !roleByColumn.containsKey(name) && words(name).matches(pattern)) {
          roleByColumn.put(name, role);
          return name;
        }
      }
    }
    return Choices.NONE;
  }

  /** The column of counts, or {@link Choices#NONE}. */
  public String pickCount() {
    return pick("count", ColumnKind.NUMBER, "count( .*)?|frequency");
  }

  /**
   * The column for a required age, best of all one named as the role; failing that, any that fits.
   */
  public String pickAge(String role) {
    return pick(
        role,
        ColumnKind.AGE,
        role,
        "(.* )?(" + TIME_WORDS + ")( .*)?",
        "(?!(.* )?(id|serial|no|number)$).*",
        ".*");
  }

  /** The column that shares a known value with another table's column, or else has its name. */
  public String pickLike(String role, DataColumnSpec other) {
    for (DataColumnSpec column : table) {
      if (ColumnKind.CODE.fits(column)
          && column.getDomain().hasValues()
          && other.getDomain().hasValues()
          && !Collections.disjoint(column.getDomain().getValues(), other.getDomain().getValues())) {
        roleByColumn.put(column.getName(), role);
        return column.getName();
      }
    }
    return pick(role, ColumnKind.CODE, Pattern.quote(words(other.getName())));
  }

  /** Tells the user what was picked, if anything was. */
  public Optional<String> notice() {
    if (roleByColumn.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        roleByColumn.entrySet().stream()
            .map(each -> Wording.quoted(each.getKey()) + " as " + each.getValue())
            .collect(Collectors.joining(", ", "Chose ", ". Check the columns in the dialog.")));
  }

  private static String words(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
