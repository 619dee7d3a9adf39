package org.residua.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.Codes;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/**
 * A value that a setting gives to a covariate, typed as COLUMN=VALUE.
 *
 * @param covariate the column's place among the covariates
 */
public record Assignment(int covariate, String value) {
  /** Reads such texts. A column's name and a value may themselves hold an equals sign. */
  public static List<Assignment> parse(List<String> texts, List<String> columns, String setting) {
    List<Assignment> all = new ArrayList<>();
    for (String text : texts) {
      Assignment next = parse(text, columns, setting);
      if (valueOf(all, next.covariate()) != null) {
        throw new BadInputException(
            "The {} name {} twice. Give it one value.",
            setting,
            Wording.quoted(columns.get(next.covariate())));
      }
      all.add(next);
    }
    return List.copyOf(all);
  }

  private static Assignment parse(String text, List<String> columns, String setting) {
    for (int at = text.indexOf('='); at >= 0; at = text.indexOf('=', at + 1)) {
      int covariate = Covariates.indexIn(columns, text.substring(0, at));
      String value = Codes.trim(text.substring(at + 1));
      if (covariate >= 0 && !value.isEmpty()) {
        return new Assignment(covariate, value);
      }
    }
    throw new BadInputException(
        "In the {}, {} is not of the form column=value with one of the covariates: {}.",
        setting,
        Wording.quoted(text),
        columns);
  }

  /** The value given to a covariate; null if there is none. */
  public static @Nullable String valueOf(List<Assignment> all, int covariate) {
    return all.stream()
        .filter(each -> each.covariate() == covariate)
        .map(Assignment::value)
        .findFirst()
        .orElse(null);
  }
}
