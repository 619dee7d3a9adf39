package org.residua.knime.ageing;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.residua.knime.parameters.CalibratedTestParameters;

/** The dialog, which has no settings beyond those of every calibrated test. */
@LoadDefaultsForAbsentFields
final class AgeingTestsNodeParameters extends CalibratedTestParameters {
  AgeingTestsNodeParameters() {}

  AgeingTestsNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }
}
