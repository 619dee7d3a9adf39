package org.residua.knime.quantile;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.quantile.QuantileOptions;
import org.residua.core.quantile.Boundary;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.quantile.KernelQuantileEstimatorNodeParameters.Smoothing;

/** Configures and executes the kernel quantile analysis. */
final class KernelQuantileEstimatorNodeModel
    extends LifetimeNodeModel<KernelQuantileEstimatorNodeParameters> {
  KernelQuantileEstimatorNodeModel() {
    super(KernelQuantileEstimatorNodeParameters.class);
  }

  @Override
  protected Analysis analysis(KernelQuantileEstimatorNodeParameters parameters, InputRules input) {
    QuantileOptions options =
        new QuantileOptions()
            .probabilities(NumberList.parse(parameters.probabilities, "probabilities"))
            .significanceLevel(parameters.significanceLevel)
            .kernel(parameters.kernel.weights());
    if (parameters.smoothing == Smoothing.GIVEN) {
      options
          .bandwidth(parameters.bandwidth)
          .boundary(parameters.edgeCorrection ? Boundary.RESCALE : Boundary.NONE);
    }
    return options.analysis(input);
  }

  @Override
  protected KernelQuantileEstimatorNodeParameters parametersForAllColumns() {
    return new KernelQuantileEstimatorNodeParameters();
  }
}
