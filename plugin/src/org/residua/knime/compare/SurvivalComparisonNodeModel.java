package org.residua.knime.compare;

import java.util.List;
import java.util.stream.Stream;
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
    switch (parameters.trend) {
      case NONE -> {}
      case BY_NUMBERS -> options.trend(List.of());
      case IN_ORDER ->
          options.trend(
              Stream.of(parameters.groupOrder.split(",", -1))
                  .filter(name -> !name.isBlank())
                  .toList());
    }
    return options.analysis(input);
  }

  @Override
  protected SurvivalComparisonNodeParameters parametersForAllColumns() {
    return new SurvivalComparisonNodeParameters();
  }
}
