package org.residua.knime.blend;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.residua.core.blend.BlendedCurve;
import org.residua.knime.parameters.IntervalChoice;
import org.residua.knime.parameters.LifetimeParameters;
import org.residua.knime.parameters.NumberList;
import org.residua.knime.parameters.Sections;

/** The dialog. The names of the fields are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class BlendedSurvivalEstimatorNodeParameters extends LifetimeParameters {
  @Widget(
      title = "Kaplan-Meier weight (0 to 1)",
      description =
          "Kaplan-Meier's share of the blend; Nelson's curve has the rest. 1 gives the least bias, and 0 the smallest error at most ages. The paper settles on 0.4.")
  @Layout(Sections.Method.class)
  double weight = BlendedCurve.DEFAULT_WEIGHT;

  @Widget(
      title = "Report at these ages",
      description =
          "The ages at which the Curve table gives survival, with commas between them. If empty, it has a row for each observed time, and for each at which only the Buckley-James curve steps.")
  @Layout(Sections.Method.class)
  @TextInputWidget(placeholder = "All observed times", patternValidation = NumberList.Times.class)
  String chosenTimes = "";

  @Widget(
      title = "Scale of the confidence intervals",
      description = "The scale of the blend's confidence interval at each single age.",
      advanced = true)
  @Layout(Sections.Uncertainty.class)
  @ValueSwitchWidget
  IntervalChoice interval = IntervalChoice.LOG_LOG;

  BlendedSurvivalEstimatorNodeParameters() {}

  BlendedSurvivalEstimatorNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }
}
