package org.residua.knime.interval;

import java.util.Arrays;
import java.util.List;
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
            numbers(parameters.probabilities, "shares failed"),
            numbers(parameters.chosenTimes, "ages to report"),
            parameters.significanceLevel)
        .analysis(input);
  }

  @Override
  protected IntervalSurvivalEstimatorNodeParameters parametersForAllColumns() {
    IntervalSurvivalEstimatorNodeParameters all = new IntervalSurvivalEstimatorNodeParameters();
    all.chosenTimes = "1";
    return all;
  }

  private static List<Double> numbers(String text, String label) {
    return Arrays.stream(NumberList.parse(text, label)).boxed().toList();
  }
}
