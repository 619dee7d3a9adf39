package org.residua.analysis.regression;

import java.math.BigDecimal;
import java.util.List;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;

/**
 * A covariate as a fit met it. Its <em>value</em> in a row is its number, or the place of its level
 * in the list.
 *
 * @param levels of a category, the reference first; otherwise none
 * @param lowest of a number; NaN for a category
 */
public record Covariate(
    String column, CovariateKind kind, List<String> levels, double lowest, double highest) {
  /** Copies the list. */
  public Covariate {
    levels = List.copyOf(levels);
  }

  /** Whether it has levels. */
  public boolean isCategory() {
    return kind == CovariateKind.CATEGORY;
  }

  /** The number of its terms. A category of one level keeps one, which is constant. */
  int terms() {
    return isCategory() ? Math.max(1, levels.size() - 1) : 1;
  }

  /** One of its terms at a value. */
  double term(int term, double value) {
    return isCategory() ? (value == term + 1 ? 1 : 0) : kind.term(value);
  }

  /** The name of one of its terms in tables, plots and messages. */
  String termName(int term) {
    return switch (kind) {
      case CATEGORY ->
          levels.size() < 2
              ? column
              : column + ": " + levels.get(term + 1) + " vs " + levels.get(0);
      case ARRHENIUS -> column + " (Arrhenius, eV)";
      case POWER -> column + " (power)";
      case AUTOMATIC, NUMBER -> column;
    };
  }

  /** Whether a value lies beyond those that the fit met. */
  public boolean isOutside(double value) {
    return value < lowest || value > highest;
  }

  /** A value as users know it. */
  public String text(double value) {
    return isCategory() ? levels.get((int) value) : Wording.number(value);
  }

  /** The value that a user has typed into a setting. */
  public double parse(String text, String setting) {
    if (isCategory()) {
      return requireLevel(column, levels, text, setting);
    }
    double value;
    try {
      value = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    String objection = kind.objection(value);
    if (objection != null) {
      throw new BadInputException(
          "In the {}, {} for {} {}. Write a number such as 40.5.",
          setting,
          Wording.quoted(text),
          Wording.quoted(column),
          objection);
    }
    return value;
  }

  static int requireLevel(String column, List<String> levels, String text, String setting) {
    int level = new Spellings(levels).find(text);
    if (level < 0) {
      throw new BadInputException(
          "In the {}, {} is no level of {}. Its levels are: {}.",
          setting,
          Wording.quoted(text),
          Wording.quoted(column),
          levels);
    }
    return level;
  }
}
