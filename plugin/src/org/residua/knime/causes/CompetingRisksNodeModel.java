package org.residua.knime.causes;

import org.knime.core.data.DataTableSpec;
import org.residua.analysis.Analysis;
import org.residua.analysis.causes.CausesOptions;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the estimate of the incidences. */
final class CompetingRisksNodeModel extends LifetimeNodeModel<CompetingRisksNodeParameters> {
  CompetingRisksNodeModel() {
    super(CompetingRisksNodeParameters.class);
  }

  /** Without a table, only for the description of the ports. */
  @Override
  protected Analysis analysis(CompetingRisksNodeParameters parameters, InputRules input) {
    return CausesOptions.DEFAULTS.analysis(
        InputRules.time("time").event("cause").group("group").build());
  }

  @Override
  protected Analysis analysis(
      CompetingRisksNodeParameters parameters, InputRules input, DataTableSpec table) {
    return new CausesOptions(
            NumberList.parseList(parameters.chosenTimes, "ages to report"),
            parameters.plottedCause.isBlank() ? null : parameters.plottedCause.strip(),
            parameters.significanceLevel)
        .analysis(input);
  }

  @Override
  protected CompetingRisksNodeParameters parametersForAllColumns() {
    return new CompetingRisksNodeParameters();
  }
}
