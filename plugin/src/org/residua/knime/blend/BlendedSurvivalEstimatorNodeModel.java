package org.residua.knime.blend;

import org.residua.analysis.Analysis;
import org.residua.analysis.blend.BlendOptions;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the blended analysis. */
final class BlendedSurvivalEstimatorNodeModel
    extends LifetimeNodeModel<BlendedSurvivalEstimatorNodeParameters> {
  BlendedSurvivalEstimatorNodeModel() {
    super(BlendedSurvivalEstimatorNodeParameters.class);
  }

  @Override
  protected Analysis analysis(BlendedSurvivalEstimatorNodeParameters parameters, InputRules input) {
    return new BlendOptions()
        .weight(parameters.weight)
        .chosenTimes(NumberList.parse(parameters.chosenTimes, "chosen times"))
        .significanceLevel(parameters.significanceLevel)
        .intervalScale(parameters.interval.scale())
        .analysis(input);
  }

  @Override
  protected BlendedSurvivalEstimatorNodeParameters parametersForAllColumns() {
    return new BlendedSurvivalEstimatorNodeParameters();
  }
}
