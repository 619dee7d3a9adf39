package org.residua.knime.compare;

import org.residua.analysis.Analysis;
import org.residua.analysis.compare.CompareOptions;
import org.residua.analysis.compare.TestWeighting;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.Choices;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the comparison. */
final class SurvivalComparisonNodeModel
    extends LifetimeNodeModel<SurvivalComparisonNodeParameters> {
  SurvivalComparisonNodeModel() {
    super(SurvivalComparisonNodeParameters.class);
  }

  @Override
  protected Analysis analysis(SurvivalComparisonNodeParameters parameters, InputRules input) {
    CompareOptions options =
        new CompareOptions()
            .weighting(parameters.weighting.test)
            .reference(Choices.value(parameters.reference, parameters.typedReference))
            .plot(parameters.plot.content)
            .resamples(parameters.resampling.resamples)
            .seed(parameters.resampling.seed)
            .significanceLevel(parameters.significanceLevel)
            .tau(parameters.tau.orElse(null))
            .chosenTimes(NumberList.parse(parameters.chosenTimes, "chosen times"));
    if (parameters.weighting.test == TestWeighting.FLEMING_HARRINGTON) {
      options.rho(parameters.rho).gamma(parameters.gamma);
    }
    return options.analysis(input);
  }

  @Override
  protected SurvivalComparisonNodeParameters parametersForAllColumns() {
    return new SurvivalComparisonNodeParameters();
  }
}
