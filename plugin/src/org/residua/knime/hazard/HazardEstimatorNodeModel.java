package org.residua.knime.hazard;

import org.residua.analysis.Analysis;
import org.residua.analysis.hazard.HazardOptions;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the hazard estimate. */
final class HazardEstimatorNodeModel extends LifetimeNodeModel<HazardEstimatorNodeParameters> {
  HazardEstimatorNodeModel() {
    super(HazardEstimatorNodeParameters.class);
  }

  @Override
  protected Analysis analysis(HazardEstimatorNodeParameters parameters, InputRules input) {
    return new HazardOptions(
            parameters.kernel.weights(),
            parameters.bandwidth.orElse(null),
            NumberList.parseList(parameters.chosenTimes, "ages to report"),
            parameters.periods.recorded(),
            parameters.significanceLevel)
        .analysis(input);
  }

  @Override
  protected HazardEstimatorNodeParameters parametersForAllColumns() {
    return new HazardEstimatorNodeParameters();
  }
}
