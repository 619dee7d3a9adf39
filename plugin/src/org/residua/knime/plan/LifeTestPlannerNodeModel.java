package org.residua.knime.plan;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.residua.analysis.plan.PlanOptions;
import org.residua.analysis.table.TableSpec;
import org.residua.knime.node.AnalysisNodeModel;
import org.residua.knime.node.AnalysisSetup;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.plan.LifeTestPlannerNodeParameters.Distribution;
import org.residua.knime.table.DurationUnit;

/** Configures and executes the planner, which has no input. */
final class LifeTestPlannerNodeModel extends AnalysisNodeModel<LifeTestPlannerNodeParameters> {
  LifeTestPlannerNodeModel() {
    super(LifeTestPlannerNodeParameters.class);
  }

  @Override
  protected AnalysisSetup setup(
      LifeTestPlannerNodeParameters parameters, List<DataTableSpec> inputs) {
    PlanOptions options =
        new PlanOptions()
            .distribution(parameters.distribution.family)
            .scale(parameters.scale)
            .t0(parameters.t0)
            .conventional(parameters.conventionalUnits)
            .residual(parameters.residualUnits)
            .conventionalCensoring(parameters.conventionalCensoring)
            .residualCensoring(parameters.residualCensoring)
            .chosenTimes(NumberList.parse(parameters.chosenTimes, "chosen times"))
            .figure(parameters.figure.drawn);
    if (parameters.distribution != Distribution.EXPONENTIAL) {
      options.shape(parameters.shape);
    }
    // Without an input there are no groups and no durations, so their settings are never read.
    return new AnalysisSetup(options.analysis(), List.of(), StringCell.TYPE, DurationUnit.DAYS);
  }

  @Override
  protected List<TableSpec> describedTables() {
    return new PlanOptions().analysis().tables();
  }
}
