package org.residua.knime.fit;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.residua.analysis.fit.Distribution;
import org.residua.analysis.fit.FitOptions;
import org.residua.core.fit.SequentialBootstrap;
import org.residua.knime.parameters.LimitChoice;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.parameters.ObservationParameters;
import org.residua.knime.parameters.ResamplingParameters;
import org.residua.knime.parameters.RoundingParameters;
import org.residua.knime.parameters.Sections;

/** The dialog. The names of the fields and constants are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class DistributionFitterNodeParameters extends ObservationParameters {
  @Widget(
      title = "Distribution",
      description =
          "The law that the tables, the model and the plot describe. The Comparison table always has all six.")
  @Layout(Sections.Method.class)
  LawChoice distribution = LawChoice.WEIBULL;

  @Widget(
      title = "Known shape",
      description =
          "Holds the shape at a value known from like units (Weibayes). Then one failure is enough, and none gives lower limits. For the lognormal law it is the standard deviation of the natural logarithm of life, and for the normal law that of life.")
  @Layout(Sections.Method.class)
  Optional<Double> shape = Optional.empty();

  @Widget(
      title = "Shares failed (0 to 1)",
      description =
          "The shares of failed units for which the Quantiles table gives the age, with commas between them. 0.1 is the B10 life and 0.5 the median.")
  @Layout(Sections.Method.class)
  @TextInputWidget(patternValidation = NumberList.Probabilities.class)
  String probabilities = NumberList.format(FitOptions.DEFAULT_PROBABILITIES);

  @Widget(
      title = "Report at these ages",
      description =
          "The ages at which the Curve table gives survival, with commas between them. They may lie beyond the data. If empty, the ages are evenly spaced.")
  @Layout(Sections.Method.class)
  @TextInputWidget(placeholder = "Evenly spaced", patternValidation = NumberList.Times.class)
  String chosenTimes = "";

  @Layout(Sections.Method.class)
  RoundingParameters periods = new RoundingParameters();

  @Widget(
      title = "Confidence limits",
      description = "How the limits of parameters, quantiles and survival are found.",
      advanced = true)
  @Layout(Sections.Uncertainty.class)
  LimitChoice limits = LimitChoice.CORRECTED;

  @Layout(Sections.Uncertainty.class)
  Bootstrap resampling = new Bootstrap();

  DistributionFitterNodeParameters() {}

  DistributionFitterNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }

  enum LawChoice {
    @Label(
        value = "Weibull",
        description =
            "The failure rate rises with age if the shape is above 1, and falls if below.")
    WEIBULL(Distribution.WEIBULL),
    @Label(
        value = "Lognormal",
        description = "The logarithm of life is normal, as often in fatigue.")
    LOGNORMAL(Distribution.LOGNORMAL),
    @Label(value = "Log-logistic", description = "Like the lognormal law, with heavier tails.")
    LOGLOGISTIC(Distribution.LOGLOGISTIC),
    @Label(value = "Exponential", description = "A constant failure rate: no ageing.")
    EXPONENTIAL(Distribution.EXPONENTIAL),
    @Label(value = "Gamma", description = "The failure rate levels off at high ages.")
    GAMMA(Distribution.GAMMA),
    @Label(value = "Normal", description = "For lives that scatter little about their mean.")
    NORMAL(Distribution.NORMAL),
    @Label(value = "Best of the six", description = "In each group, the law of the smallest AICc.")
    BEST(Distribution.BEST);

    final Distribution choice;

    LawChoice(Distribution choice) {
      this.choice = choice;
    }
  }

  @LoadDefaultsForAbsentFields
  static final class Bootstrap extends ResamplingParameters {
    Bootstrap() {
      super(SequentialBootstrap.DEFAULT_RESAMPLES);
    }
  }
}
