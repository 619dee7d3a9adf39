package org.residua.knime.causes;

import java.util.Arrays;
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
            Arrays.stream(NumberList.parse(parameters.chosenTimes, "ages to report"))
                .boxed()
                .toList(),
            parameters.plottedCause.isBlank() ? null : parameters.plottedCause.strip(),
            parameters.significanceLevel)
        .analysis(input);
  }

  @Override
  protected CompetingRisksNodeParameters parametersForAllColumns() {
    return new CompetingRisksNodeParameters();
  }
}
