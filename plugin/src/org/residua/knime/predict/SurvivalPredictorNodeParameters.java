package org.residua.knime.predict;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.residua.analysis.predict.PredictOptions;
import org.residua.analysis.table.Column;
import org.residua.knime.parameters.Choices;
import org.residua.knime.parameters.ColumnChoices;
import org.residua.knime.parameters.ColumnGuess;
import org.residua.knime.parameters.PlotParameters;
import org.residua.knime.parameters.RoundingParameters;
import org.residua.knime.parameters.Sections;
import org.residua.knime.table.ColumnKind;
import org.residua.knime.table.DurationUnit;

/** The dialog. The names of the fields are stored in users' workflows. */
@LoadDefaultsForAbsentFields
final class SurvivalPredictorNodeParameters extends PlotParameters {
  @Widget(
      title = "Age column: current age",
      description = "Each unit's present age, in the unit of time of the curve or model.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(Ages.class)
  @Nullable String ageColumn;

  @Widget(
      title = "Unit of durations",
      description =
          "A duration column of ages is read in this unit. Choose the one in which the curve or model was estimated.")
  @Layout(Sections.Columns.class)
  @Effect(predicate = HasDurations.class, type = EffectType.SHOW)
  DurationUnit durationUnit = DurationUnit.DAYS;

  @Widget(
      title = "Group column",
      description =
          "Says which of the groups of the curve or model each unit belongs to. If that has no groups, it only splits the Summary table, for instance by site.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(Groups.class)
  String groupColumn = Choices.NONE;

  @Widget(
      title = "Count column",
      description = "The whole number of units in service that a row stands for.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(Counts.class)
  String countColumn = Choices.NONE;

  @Widget(
      title = "Fail on missing values",
      description =
          "Stops at a unit with a missing age, group, count or covariate. Otherwise its row is kept without a prediction, and a warning counts such rows.",
      advanced = true)
  @Layout(Sections.Columns.class)
  boolean failOnMissing;

  @Widget(
      title = "Ignore unused columns",
      description =
          "Turns off the warning that another column seems to mark failed units, or to hold counts.",
      advanced = true)
  @Layout(Sections.Columns.class)
  boolean ignoreUnusedColumns;

  @Widget(
      title = "Horizon: how far ahead, in the unit of the ages",
      description =
          "How far to look ahead, in the unit of the ages: with ages in years, 5 gives the failures of the next five years.")
  @Layout(Sections.Method.class)
  double horizon = 1;

  @Layout(Sections.Method.class)
  RoundingParameters periods = new RoundingParameters();

  @Widget(
      title = "Significance level (0.05 for 95% confidence)",
      description = "The accepted chance that the limits miss: 0.05 gives 95% limits.")
  @Layout(Sections.Uncertainty.class)
  double significanceLevel = 0.05;

  private transient Optional<String> notice = Optional.empty();

  SurvivalPredictorNodeParameters() {}

  SurvivalPredictorNodeParameters(NodeParametersInput input) {
    ColumnGuess guess = new ColumnGuess(input, PredictOptions.UNITS_INPUT);
    input.getInTableSpec(PredictOptions.CURVE_INPUT).stream()
        .flatMap(DataTableSpec::stream)
        .filter(column -> column.getName().equals(Column.GROUP.name()))
        .forEach(groups -> groupColumn = guess.pickLike("group", groups));
    countColumn = guess.pickCount();
    ageColumn = Choices.chosen(guess.pickAge("age"));
    notice = guess.notice().map(text -> text + " Set the horizon there too; it is 1 for now.");
  }

  /** Tells what was picked, if the user has not applied the dialog since. */
  Optional<String> notice() {
    return notice;
  }

  static final class Ages extends ColumnChoices {
    Ages() {
      super(PredictOptions.UNITS_INPUT, ColumnKind.AGE, false);
    }
  }

  static final class Groups extends ColumnChoices {
    Groups() {
      super(PredictOptions.UNITS_INPUT, ColumnKind.CODE, true);
    }
  }

  static final class Counts extends ColumnChoices {
    Counts() {
      super(PredictOptions.UNITS_INPUT, ColumnKind.NUMBER, true);
    }
  }

  static final class HasDurations implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(
          input ->
              input.getInTableSpec(PredictOptions.UNITS_INPUT).stream()
                  .flatMap(DataTableSpec::stream)
                  .anyMatch(ColumnKind::isDuration));
    }
  }
}
