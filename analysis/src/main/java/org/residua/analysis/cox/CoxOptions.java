package org.residua.analysis.cox;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.input.ColumnNames;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.analysis.message.Wording;
import org.residua.analysis.regression.Covariates;
import org.residua.analysis.regression.RegressionAnalysis;
import org.residua.core.cox.TieMethod;

/**
 * The settings of Cox Regression. Strata belong to the input rules.
 *
 * @param idColumn names the unit that each row belongs to, and turns on robust errors; or null
 */
public record CoxOptions(
    Covariates covariates, @Nullable String idColumn, TieMethod ties, double significanceLevel) {
  /** Checks the level. */
  public CoxOptions {
    Require.significanceLevel(significanceLevel);
  }

  /** These covariates, with Efron's ties and 95% limits. */
  public CoxOptions(Covariates covariates) {
    this(covariates, null, TieMethod.EFRON, 0.05);
  }

  /** The regression of the lifetimes that the rules describe. */
  public Analysis analysis(InputRules input) {
    covariates.check(
        input, "Choose at least one covariate (--covariates): a column that may affect life.");
    if (input.hasIntervals()) {
      throw new BadInputException(
          "Cox Regression needs exact times. For intervals, use Accelerated Life Regression.");
    }
    if (idColumn != null && ColumnNames.isAmong(idColumn, covariates.columns())) {
      throw new BadInputException(
          "Column {} cannot be both the unit ID (--id) and a covariate.", Wording.quoted(idColumn));
    }
    for (String column : input.strataColumns()) {
      if (ColumnNames.isAmong(column, input.outcomeColumns())) {
        throw new BadInputException(
            "Column {} says when or whether units failed, so strata of it would hide the effects. Remove it from the strata columns (--strata).",
            Wording.quoted(column));
      }
    }
    return new RegressionAnalysis(
        input, covariates, idColumn, significanceLevel, new CoxMethod(this, input.strataColumns()));
  }
}
