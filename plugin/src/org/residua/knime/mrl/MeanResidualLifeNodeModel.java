package org.residua.knime.mrl;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.mrl.BaseCurve;
import org.residua.analysis.mrl.MrlBandMethod;
import org.residua.analysis.mrl.MrlOptions;
import org.residua.knime.node.LifetimeNodeModel;
import org.residua.knime.parameters.NumberList;

/** Configures and executes the residual-life analysis. */
final class MeanResidualLifeNodeModel extends LifetimeNodeModel<MeanResidualLifeNodeParameters> {
  MeanResidualLifeNodeModel() {
    super(MeanResidualLifeNodeParameters.class);
  }

  @Override
  protected Analysis analysis(MeanResidualLifeNodeParameters parameters, InputRules input) {
    MrlOptions options =
        new MrlOptions()
            .tau(parameters.tau.orElse(null))
            .chosenTimes(NumberList.parse(parameters.chosenTimes, "chosen times"))
            .probabilities(NumberList.parse(parameters.probabilities, "probabilities"))
            .ellipseAges(NumberList.parse(parameters.ellipseAges, "ellipse ages"))
            .significanceLevel(parameters.significanceLevel)
            .band(parameters.band.sides);
    if (parameters.base == MeanResidualLifeNodeParameters.Base.BLEND) {
      options.base(BaseCurve.BLEND).weight(parameters.weight);
    }
    if (parameters.bandMethod == MeanResidualLifeNodeParameters.BandMethod.BOOTSTRAP) {
      options
          .bandMethod(MrlBandMethod.BOOTSTRAP)
          .resamples(parameters.resampling.resamples)
          .seed(parameters.resampling.seed);
    }
    return options.analysis(input);
  }

  @Override
  protected MeanResidualLifeNodeParameters parametersForAllColumns() {
    return new MeanResidualLifeNodeParameters();
  }
}
