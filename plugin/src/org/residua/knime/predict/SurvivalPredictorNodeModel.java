package org.residua.knime.predict;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.residua.analysis.model.ModelTable;
import org.residua.analysis.predict.PredictOptions;
import org.residua.analysis.table.TableSpec;
import org.residua.knime.node.AnalysisNodeModel;
import org.residua.knime.node.AnalysisSetup;
import org.residua.knime.parameters.Choices;
import org.residua.knime.parameters.TimeColumn;
import org.residua.knime.table.ColumnKind;

/** Configures and executes the prediction. */
final class SurvivalPredictorNodeModel extends AnalysisNodeModel<SurvivalPredictorNodeParameters> {
  SurvivalPredictorNodeModel() {
    super(
        SurvivalPredictorNodeParameters.class,
        new InputPort(
            "Curve",
            "The Curve table of the Survival Estimator or the Blended Survival Estimator, without"
                + " chosen times. Or the Model table of the Distribution Fitter, Cox Regression or"
                + " Accelerated Life Regression."),
        new InputPort(
            "Units in service",
            "One row for each working unit, or for each count of like units, with its present age and, for a regression model, its covariates under the same names."));
  }

  @Override
  protected AnalysisSetup setup(
      SurvivalPredictorNodeParameters parameters, List<DataTableSpec> inputs) {
    List<String> curveColumns =
        PredictOptions.usedCurveColumns(
            inputs.get(PredictOptions.CURVE_INPUT).stream().map(DataColumnSpec::getName).toList());
    DataTableSpec units = inputs.get(PredictOptions.UNITS_INPUT);
    String age = TimeColumn.require(units, parameters.ageColumn, "age column");
    String group =
        Choices.optionalColumn(units, parameters.groupColumn, ColumnKind.CODE, "group column");
    PredictOptions options =
        new PredictOptions(age, parameters.horizon)
            .group(group)
            .count(
                Choices.optionalColumn(
                    units, parameters.countColumn, ColumnKind.NUMBER, "count column"))
            .recorded(parameters.periods.recorded())
            .ignoreUnused(parameters.ignoreUnusedColumns)
            .failOnMissing(parameters.failOnMissing)
            .significanceLevel(parameters.significanceLevel);
    if (ColumnKind.isDuration(units.getColumnSpec(age))) {
      options.timeUnit(parameters.durationUnit.label());
    }
    // Which covariates a model asks for is in its rows, and so not known before execution.
    boolean model = ModelTable.isModel(curveColumns);
    List<String> unitColumns =
        units.stream()
            .map(DataColumnSpec::getName)
            .filter(name -> model || options.usedColumns().contains(name) || options.watches(name))
            .toList();
    return new AnalysisSetup(
        options.analysis(),
        List.of(curveColumns, unitColumns),
        group == null ? StringCell.TYPE : units.getColumnSpec(group).getType(),
        parameters.durationUnit);
  }

  @Override
  protected List<TableSpec> describedTables() {
    return new PredictOptions("age", 1).group("group").count("count").analysis().tables();
  }

  @Override
  protected Optional<String> notice(SurvivalPredictorNodeParameters parameters) {
    return parameters.notice();
  }
}
