package org.residua.analysis.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.ColumnNames;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.core.regression.Design;

/** The columns that a regression is to use, in the order of its terms. Immutable. */
public final class Covariates {
  /** No columns. */
  public static final Covariates NONE = new Covariates(List.of(), List.of());

  /** A column, and how it enters. */
  record Chosen(String column, CovariateKind kind) {}

  private final List<Chosen> chosen;
  private final List<Assignment> references;

  private Covariates(List<Chosen> chosen, List<Assignment> references) {
    this.chosen = List.copyOf(chosen);
    this.references = List.copyOf(references);
  }

  /**
   * Adds columns of a kind. One that is already there keeps its place and takes the new kind, so
   * name the plain covariates first, and then the categories and stresses.
   */
  public Covariates with(CovariateKind kind, List<String> columns) {
    List<Chosen> all = new ArrayList<>(chosen);
    for (String column : columns) {
      int at = all.stream().map(Chosen::column).toList().indexOf(column);
      at = at >= 0 ? at : indexIn(columns(), column);
      if (at < 0) {
        all.add(new Chosen(column, kind));
        continue;
      }
      CovariateKind earlier = all.get(at).kind();
      if (earlier != kind && (earlier.isStress() || earlier == CovariateKind.CATEGORY)) {
        throw new BadInputException(
            "Column {} can be only one of a category (--categorical), a temperature (--arrhenius)"
                + " and a stress with a power law (--power).",
            Wording.quoted(column));
      }
      all.set(at, new Chosen(column, kind));
    }
    return new Covariates(all, references);
  }

  /** Sets the levels that categories are compared with, each written as COLUMN=LEVEL. */
  public Covariates withReferences(List<String> levels) {
    return new Covariates(
        chosen, Assignment.parse(levels, columns(), "reference levels (--reference)"));
  }

  /** The columns' names. */
  public List<String> columns() {
    return chosen.stream().map(Chosen::column).toList();
  }

  /** The names of the columns of these kinds. */
  public List<String> columns(CovariateKind... kinds) {
    return chosen.stream()
        .filter(each -> Arrays.asList(kinds).contains(each.kind()))
        .map(Chosen::column)
        .toList();
  }

  /**
   * Checks the choice against the columns that have other roles.
   *
   * @param howToChoose the message for when there is no covariate
   */
  public void check(InputRules input, String howToChoose) {
    if (chosen.isEmpty()) {
      throw new BadInputException("{}", howToChoose);
    }
    if (chosen.size() > Design.MAX_TERMS) {
      throw new BadInputException(
          "A regression takes at most {} terms, and {} covariates (--covariates) are chosen.",
          Design.MAX_TERMS,
          chosen.size());
    }
    // Only the entry says nothing of the outcome: a unit's age when first seen is a fair covariate.
    for (String column : columns()) {
      if (ColumnNames.isAmong(column, input.outcomeColumns())) {
        throw new BadInputException(
            "Column {} says when or whether units failed, so it cannot explain that. Remove it from"
                + " the covariates (--covariates).",
            Wording.quoted(column));
      }
    }
  }

  List<Chosen> chosen() {
    return chosen;
  }

  /** The reference level asked for in a covariate; null for the first. */
  @Nullable String reference(int covariate) {
    return Assignment.valueOf(references, covariate);
  }

  /** The place of a name among others: spelt the same or, failing that, nearly; or −1. */
  static int indexIn(List<String> names, String name) {
    int exact = names.indexOf(name);
    return exact >= 0
        ? exact
        : IntStream.of(ColumnNames.places(names, List.of(name))).findFirst().orElse(-1);
  }
}
