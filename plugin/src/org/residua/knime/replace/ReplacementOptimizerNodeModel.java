package org.residua.knime.replace;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.replace.LifetimeSource;
import org.residua.analysis.replace.ReplaceOptions;
import org.residua.core.replace.Costs;
import org.residua.knime.node.LifetimeNodeModel;

/** Configures and executes the search for the best age. */
final class ReplacementOptimizerNodeModel
    extends LifetimeNodeModel<ReplacementOptimizerNodeParameters> {
  ReplacementOptimizerNodeModel() {
    super(ReplacementOptimizerNodeParameters.class);
  }

  @Override
  protected Analysis analysis(ReplacementOptimizerNodeParameters parameters, InputRules input) {
    return new ReplaceOptions(
            new Costs(parameters.plannedCost, parameters.failureCost, parameters.discountRate),
            LifetimeSource.valueOf(parameters.distribution.name()),
            parameters.periods.recorded(),
            parameters.significanceLevel,
            parameters.seed)
        .analysis(input);
  }

  @Override
  protected ReplacementOptimizerNodeParameters parametersForAllColumns() {
    return new ReplacementOptimizerNodeParameters();
  }
}
