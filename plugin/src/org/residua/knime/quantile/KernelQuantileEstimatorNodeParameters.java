package org.residua.knime.quantile;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.residua.analysis.quantile.QuantileOptions;
import org.residua.core.quantile.Kernel;
import org.residua.knime.parameters.Bounds;
import org.residua.knime.parameters.LifetimeParameters;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.parameters.Sections;

/** The dialog. The names of the fields and constants are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class KernelQuantileEstimatorNodeParameters extends LifetimeParameters {
  @Widget(
      title = "Probabilities",
      description =
          "The shares of failed units whose ages are sought, with commas between them. 0.1 is the B10 life and 0.5 the median.")
  @Layout(Sections.Method.class)
  @TextInputWidget(patternValidation = NumberList.Probabilities.class)
  String probabilities = NumberList.format(QuantileOptions.DEFAULT_PROBABILITIES);

  @Widget(title = "Smoothing", description = "How the bandwidth is chosen.")
  @Layout(Sections.Method.class)
  @ValueSwitchWidget
  @ValueReference(SmoothingField.class)
  Smoothing smoothing = Smoothing.AUTOMATIC;

  @Widget(
      title = "Bandwidth",
      description =
          "A range of probabilities, not of times: with 0.1 the median averages the quantiles from 0.4 to 0.6. The uniform kernel's window is half as wide. A larger bandwidth gives less noise and more bias.")
  @Layout(Sections.Method.class)
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = Bounds.AtMostOne.class)
  @Effect(predicate = IsGiven.class, type = EffectType.SHOW)
  double bandwidth = 0.1;

  @Widget(
      title = "Edge correction",
      description =
          "Where a window leaves the probabilities from 0 to 1, divides by the mass inside. Without it, as in the paper, the estimate can fall below every observation.",
      advanced = true)
  @Layout(Sections.Method.class)
  @Effect(predicate = IsGiven.class, type = EffectType.SHOW)
  boolean edgeCorrection = true;

  @Widget(
      title = "Kernel",
      description =
          "How the quantiles in the window are weighted. It matters much less than the bandwidth.",
      advanced = true)
  @Layout(Sections.Method.class)
  KernelChoice kernel = KernelChoice.TRIANGULAR;

  KernelQuantileEstimatorNodeParameters() {}

  KernelQuantileEstimatorNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }

  enum Smoothing {
    @Label(
        value = "Automatic",
        description =
            "From the probability and the number of units. The window stays between 0 and 1.")
    AUTOMATIC,
    @Label(value = "Given bandwidth", description = "The same at every probability.")
    GIVEN
  }

  enum KernelChoice {
    @Label(value = "Triangular", description = "The weight falls in a straight line to both edges.")
    TRIANGULAR(Kernel.TRIANGULAR),
    @Label(value = "Uniform", description = "Equal weights, half a bandwidth to either side.")
    UNIFORM(Kernel.UNIFORM),
    @Label(value = "Epanechnikov", description = "The weights form a parabola.")
    EPANECHNIKOV(Kernel.EPANECHNIKOV),
    @Label(
        value = "Biweight",
        description = "The weights form a bell, which gives the smoothest curve.")
    BIWEIGHT(Kernel.BIWEIGHT);

    final Kernel weights;

    KernelChoice(Kernel weights) {
      this.weights = weights;
    }
  }

  interface SmoothingField extends ParameterReference<Smoothing> {}

  static final class IsGiven implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SmoothingField.class).isOneOf(Smoothing.GIVEN);
    }
  }
}
