package org.residua.knime.cox;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.regression.Covariates;
import org.residua.knime.parameters.Choices;
import org.residua.knime.parameters.ColumnChoices;
import org.residua.knime.parameters.ColumnGuess;
import org.residua.knime.parameters.LifetimeParameters;
import org.residua.knime.parameters.Sections;
import org.residua.knime.regression.CovariateParameters;
import org.residua.knime.table.ColumnKind;

/** The dialog. The names of the fields and constants are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class CoxRegressionNodeParameters extends LifetimeParameters {
  @Layout(CovariateParameters.OwnSection.class)
  CovariateParameters covariates = new CovariateParameters();

  @Widget(
      title = "Strata column",
      description =
          "Each value of this column, such as site, gets a baseline hazard of its own. Its effect is allowed for but not estimated, and need not be proportional.")
  @Layout(Sections.Method.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  String strataColumn = Choices.NONE;

  @Widget(
      title = "Second strata column",
      description = "Each combination of the two columns' values is a stratum.",
      advanced = true)
  @Layout(Sections.Method.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  String secondStrataColumn = Choices.NONE;

  @Widget(
      title = "Unit ID column, for robust errors",
      description =
          "Says which rows belong together: the stretches of one life between changes of a covariate, or the parts of one machine. The standard errors then allow for that.")
  @Layout(Sections.Method.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  String idColumn = Choices.NONE;

  @Widget(
      title = "Tied failures",
      description = "How failures at one age enter the likelihood.",
      advanced = true)
  @Layout(Sections.Method.class)
  @ValueSwitchWidget
  Ties ties = Ties.EFRON;

  CoxRegressionNodeParameters() {}

  CoxRegressionNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }

  @Override
  protected void pickRest(ColumnGuess guess) {
    covariates.pick(guess);
  }

  @Override
  public InputRules.Builder rules(DataTableSpec table) {
    return roles(table)
        .alsoUses(
            Stream.concat(chosen(table).columns().stream(), Stream.ofNullable(id(table))).toList());
  }

  Covariates chosen(DataTableSpec table) {
    List<String> taken =
        Stream.concat(roles(table).build().usedColumns().stream(), Stream.ofNullable(id(table)))
            .toList();
    return covariates.covariates(table, taken, Map.of());
  }

  @Nullable String id(DataTableSpec table) {
    return Choices.optionalColumn(table, idColumn, ColumnKind.CODE, "unit ID column");
  }

  private InputRules.Builder roles(DataTableSpec table) {
    return super.rules(table)
        .strata(
            Stream.of(strataColumn, secondStrataColumn)
                .filter(choice -> Choices.chosen(choice) != null)
                .map(choice -> ColumnKind.CODE.require(table, choice, "strata column"))
                .distinct()
                .toList());
  }

  enum Ties {
    @Label(value = "Efron", description = "Accurate even with many ties. The default in R.")
    EFRON,
    @Label(
        value = "Breslow",
        description = "With many ties it draws the ratios towards 1. The default in SAS and Stata.")
    BRESLOW
  }
}
