package org.residua.knime.survival;

import java.util.Optional;
import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.survival.BandMethod;
import org.residua.analysis.survival.SurvivalOptions;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the survival analysis. */
final class SurvivalEstimatorNodeModel extends LifetimeNodeModel<SurvivalEstimatorNodeParameters> {
  SurvivalEstimatorNodeModel() {
    super(SurvivalEstimatorNodeParameters.class);
  }

  @Override
  protected Analysis analysis(SurvivalEstimatorNodeParameters parameters, InputRules input) {
    SurvivalOptions options =
        new SurvivalOptions()
            .significanceLevel(parameters.significanceLevel)
            .probabilities(NumberList.parse(parameters.probabilities, "probabilities"))
            .chosenTimes(NumberList.parse(parameters.chosenTimes, "chosen times"))
            .tau(parameters.tau.orElse(null))
            .claimedMedian(parameters.claimedMedian.orElse(null))
            .intervalScale(parameters.interval.scale())
            .band(parameters.band.method);
    if (parameters.band.method == BandMethod.BOOTSTRAP) {
      options.resamples(parameters.resampling.resamples).seed(parameters.resampling.seed);
    }
    return options.analysis(input);
  }

  @Override
  protected SurvivalEstimatorNodeParameters parametersForAllColumns() {
    SurvivalEstimatorNodeParameters parameters = new SurvivalEstimatorNodeParameters();
    parameters.claimedMedian = Optional.of(1.0);
    return parameters;
  }
}
