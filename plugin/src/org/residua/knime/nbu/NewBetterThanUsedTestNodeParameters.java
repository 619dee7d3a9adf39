package org.residua.knime.nbu;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.LargestTime;
import org.residua.knime.parameters.CalibratedTestParameters;
import org.residua.knime.parameters.Sections;

/** The dialog. The names of the fields and constants are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class NewBetterThanUsedTestNodeParameters extends CalibratedTestParameters {
  @Widget(
      title = "Test for",
      description = "What the test looks for. Choose it before you look at the data.")
  @Layout(Sections.Method.class)
  @ValueSwitchWidget
  AlternativeChoice alternative = AlternativeChoice.NBU;

  @Widget(
      title = "Largest time",
      description = "How the largest time counts in the statistic if it is censored.",
      advanced = true)
  @Layout(Sections.Method.class)
  @ValueSwitchWidget
  LargestTimeChoice largestTime = LargestTimeChoice.FAILURE;

  NewBetterThanUsedTestNodeParameters() {}

  NewBetterThanUsedTestNodeParameters(NodeParametersInput input) {
    pickColumns(input);
  }

  enum AlternativeChoice {
    @Label(value = "Wear-out (NBU)", description = "New is better than used.")
    NBU(Alternative.NBU),
    @Label(
        value = "Early failures (NWU)",
        description = "New is worse than used, as in a mixture of weak and strong units.")
    NWU(Alternative.NWU),
    @Label(value = "Either", description = "The two-sided test.")
    TWO_SIDED(Alternative.TWO_SIDED);

    final Alternative value;

    AlternativeChoice(Alternative value) {
      this.value = value;
    }
  }

  enum LargestTimeChoice {
    @Label(value = "As a failure", description = "As in the paper.")
    FAILURE(LargestTime.FAILURE),
    @Label(value = "As censored", description = "Those units outlive all others.")
    CENSORED(LargestTime.CENSORED);

    final LargestTime value;

    LargestTimeChoice(LargestTime value) {
      this.value = value;
    }
  }
}
