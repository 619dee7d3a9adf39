package org.residua.knime.ageing;

import org.residua.analysis.Analysis;
import org.residua.analysis.ageing.AgeingOptions;
import org.residua.analysis.input.InputRules;
import org.residua.knime.node.LifetimeNodeModel;

/** Configures and executes the tests of ageing. */
final class AgeingTestsNodeModel extends LifetimeNodeModel<AgeingTestsNodeParameters> {
  AgeingTestsNodeModel() {
    super(AgeingTestsNodeParameters.class);
  }

  @Override
  protected Analysis analysis(AgeingTestsNodeParameters parameters, InputRules input) {
    return new AgeingOptions().calibration(parameters.calibration()).analysis(input);
  }

  @Override
  protected AgeingTestsNodeParameters parametersForAllColumns() {
    return new AgeingTestsNodeParameters();
  }
}
