package org.residua.knime.fit;

import java.util.Arrays;
import java.util.List;
import org.residua.analysis.Analysis;
import org.residua.analysis.fit.FitOptions;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the fit. */
final class DistributionFitterNodeModel
    extends LifetimeNodeModel<DistributionFitterNodeParameters> {
  DistributionFitterNodeModel() {
    super(DistributionFitterNodeParameters.class);
  }

  @Override
  protected Analysis analysis(DistributionFitterNodeParameters parameters, InputRules input) {
    return new FitOptions(
            parameters.distribution.choice,
            parameters.shape.orElse(null),
            parameters.limits.method,
            numbers(parameters.probabilities, "shares failed"),
            numbers(parameters.chosenTimes, "ages to report at"),
            parameters.periods.recorded(),
            parameters.significanceLevel,
            parameters.resampling.resamples,
            parameters.resampling.seed)
        .analysis(input);
  }

  @Override
  protected DistributionFitterNodeParameters parametersForAllColumns() {
    return new DistributionFitterNodeParameters();
  }

  private static List<Double> numbers(String text, String label) {
    return Arrays.stream(NumberList.parse(text, label)).boxed().toList();
  }
}
