package org.residua.knime.interval;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.interval.IntervalOptions;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes Turnbull's estimate. */
final class IntervalSurvivalEstimatorNodeModel
    extends LifetimeNodeModel<IntervalSurvivalEstimatorNodeParameters> {
  IntervalSurvivalEstimatorNodeModel() {
    super(IntervalSurvivalEstimatorNodeParameters.class);
  }

  @Override
  protected Analysis analysis(
      IntervalSurvivalEstimatorNodeParameters parameters, InputRules input) {
    return new IntervalOptions(
            NumberList.parseList(parameters.probabilities, "shares failed"),
            NumberList.parseList(parameters.chosenTimes, "ages to report"),
            parameters.significanceLevel)
        .analysis(input);
  }

  @Override
  protected IntervalSurvivalEstimatorNodeParameters parametersForAllColumns() {
    IntervalSurvivalEstimatorNodeParameters all = new IntervalSurvivalEstimatorNodeParameters();
    all.chosenTimes = "1";
    return all;
  }
}
