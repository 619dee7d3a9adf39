package org.residua.knime.nbu;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.nbu.NbuOptions;
import org.residua.knime.node.LifetimeNodeModel;

/** Configures and executes the test of whether new is better than used. */
final class NewBetterThanUsedTestNodeModel
    extends LifetimeNodeModel<NewBetterThanUsedTestNodeParameters> {
  NewBetterThanUsedTestNodeModel() {
    super(NewBetterThanUsedTestNodeParameters.class);
  }

  @Override
  protected Analysis analysis(NewBetterThanUsedTestNodeParameters parameters, InputRules input) {
    return new NbuOptions()
        .alternative(parameters.alternative.value)
        .largestTime(parameters.largestTime.value)
        .calibration(parameters.calibration())
        .analysis(input);
  }

  @Override
  protected NewBetterThanUsedTestNodeParameters parametersForAllColumns() {
    return new NewBetterThanUsedTestNodeParameters();
  }
}
