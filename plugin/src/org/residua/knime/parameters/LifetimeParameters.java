package org.residua.knime.parameters;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.residua.analysis.input.InputRules;
import org.residua.knime.table.ColumnKind;
import org.residua.knime.table.DurationUnit;

/**
 * The part of the dialog that every node with a table of lifetimes has. The fields' names are the
 * settings keys in users' workflows: never rename one.
 */
public abstract class LifetimeParameters implements NodeParameters {

  @Widget(
      title = "Time column",
      description =
          "Each unit's age when it failed or was last seen working. Any measure of use serves: hours, cycles, distance or load.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(ColumnChoices.Ages.class)
  @Nullable String timeColumn;

  @Widget(
      title = "Unit of durations",
      description =
          "Duration columns are read in this unit, and all times in the settings and results are then in it. A year has 365.25 days, and a month is a twelfth of that. Columns of numbers are not converted.")
  @Layout(Sections.Columns.class)
  @Effect(predicate = HasDurations.class, type = EffectType.SHOW)
  DurationUnit durationUnit = DurationUnit.DAYS;

  @Widget(
      title = "Event column",
      description =
          "Says whether the unit failed at that time, or was still working (censored). With none, every unit failed.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  @ValueReference(EventColumn.class)
  String eventColumn = Choices.NONE;

  @Widget(
      title = "Failure value",
      description =
          "The value in the event column that means failure; all others mean censored. Booleans, 0/1, true/false and yes/no need no choice. Case and outer spaces do not matter.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(FailureValues.class)
  @ValueReference(FailureValue.class)
  @Effect(predicate = HasEvents.class, type = EffectType.SHOW)
  String failureValue = Choices.NONE;

  @Widget(
      title = "Typed failure value",
      description = "The failure value, for when KNIME does not know the column's values.")
  @Layout(Sections.Columns.class)
  @Effect(predicate = FailureValueIsTyped.class, type = EffectType.SHOW)
  String typedFailureValue = "";

  @Widget(
      title = "Group column",
      description =
          "Splits the units into groups, such as makes or treatments. The column keeps its type in the output.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  @ValueReference(GroupColumn.class)
  protected String groupColumn = Choices.NONE;

  @Widget(
      title = "Count column",
      description =
          "The whole number of units that a row stands for, as GroupBy counts them. The result is that of repeating the rows.")
  @Layout(Sections.Columns.class)
  @ChoicesProvider(ColumnChoices.OptionalNumbers.class)
  String countColumn = Choices.NONE;

  @Widget(
      title = "Fail on missing values",
      description =
          "Stops at a row with a missing value in a used column. Otherwise such rows are skipped, and a warning counts them.",
      advanced = true)
  @Layout(Sections.Columns.class)
  boolean failOnMissing;

  @Widget(
      title = "Entry column",
      description =
          "The age at which each unit came under observation, if units that failed earlier would be absent from the table (left truncation). Ignoring this overstates survival. A missing entry means 0.")
  @Layout(Sections.DelayedEntry.class)
  @ChoicesProvider(ColumnChoices.OptionalAges.class)
  String entryColumn = Choices.NONE;

  @Widget(
      title = "Sample column",
      description =
          "In place of an entry column: tells a conventional sample, observed from new, from a residual-life sample, whose units are all known to have reached one age t0.")
  @Layout(Sections.DelayedEntry.class)
  @ChoicesProvider(ColumnChoices.OptionalCodes.class)
  @ValueReference(SampleColumn.class)
  String sampleColumn = Choices.NONE;

  @Widget(
      title = "Residual-sample value",
      description = "The value in the sample column that marks the residual-life sample.")
  @Layout(Sections.DelayedEntry.class)
  @ChoicesProvider(ResidualValues.class)
  @ValueReference(ResidualValue.class)
  @Effect(predicate = HasSamples.class, type = EffectType.SHOW)
  String residualValue = Choices.NONE;

  @Widget(
      title = "Typed residual-sample value",
      description = "The residual-sample value, for when KNIME does not know the column's values.")
  @Layout(Sections.DelayedEntry.class)
  @Effect(predicate = ResidualValueIsTyped.class, type = EffectType.SHOW)
  String typedResidualValue = "";

  @Widget(
      title = "Age t0",
      description = "The age that every unit of the residual-life sample is known to have reached.")
  @Layout(Sections.DelayedEntry.class)
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  @Effect(predicate = HasSamples.class, type = EffectType.SHOW)
  double t0;

  @Widget(
      title = "Times are counted from t0",
      description =
          "The residual-life sample's times are what remained after t0, and not total ages.")
  @Layout(Sections.DelayedEntry.class)
  @Effect(predicate = HasSamples.class, type = EffectType.SHOW)
  boolean countedFromT0;

  @Widget(
      title = "Start time",
      description =
          "Gives the results for units that outlive this age. Use it when few or no units were observed at early ages. With 0, the results hold for new units.",
      advanced = true)
  @Layout(Sections.DelayedEntry.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double startTime;

  @Widget(
      title = "Significance level",
      description =
          "The accepted chance of error: 0.05 gives 95% intervals and bands, and tests at the 5% level.")
  @Layout(Sections.Uncertainty.class)
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = Bounds.BelowOne.class)
  public double significanceLevel = 0.05;

  private transient Optional<String> notice = Optional.empty();

  /** The input rules, with each column checked against the table. A node may add roles. */
  public InputRules.Builder rules(DataTableSpec table) {
    String time = ColumnKind.AGE.require(table, Choices.chosen(timeColumn), "time column");
    String event = Choices.optionalColumn(table, eventColumn, ColumnKind.CODE, "event column");
    String sample = Choices.optionalColumn(table, sampleColumn, ColumnKind.CODE, "sample column");
    InputRules.Builder rules =
        InputRules.time(time)
            .event(event)
            .entry(Choices.optionalColumn(table, entryColumn, ColumnKind.AGE, "entry column"))
            .count(Choices.optionalColumn(table, countColumn, ColumnKind.NUMBER, "count column"))
            .group(Choices.optionalColumn(table, groupColumn, ColumnKind.CODE, "group column"))
            .start(startTime)
            .failOnMissing(failOnMissing);
    // A field that the dialog hides keeps its value, and must have no effect.
    if (event != null) {
      rules.failureValue(Choices.value(failureValue, typedFailureValue));
    }
    if (sample != null) {
      rules.sample(sample).residualValue(Choices.value(residualValue, typedResidualValue));
      rules.t0(t0).countedFromT0(countedFromT0);
    }
    if (ColumnKind.isDuration(table.getColumnSpec(time))) {
      rules.timeUnit(durationUnit.label());
    }
    return rules;
  }

  /** The unit in which duration cells are read. */
  public final DurationUnit durationUnit() {
    return durationUnit;
  }

  /** Tells which columns were picked, if the user has not applied the dialog since. */
  public final Optional<String> notice() {
    return notice;
  }

  /**
   * Picks columns, from the constructor that KNIME calls when a new node is connected. Only time
   * falls back on any column that fits: a wrong guess at another role is easily missed.
   */
  protected final void pickColumns(NodeParametersInput input) {
    pickColumns(new ColumnGuess(input, 0));
  }

  /** The same, for a node that has picked columns for roles of its own. */
  protected final void pickColumns(ColumnGuess guess) {
    eventColumn =
        guess.pick(
            "event",
            ColumnKind.CODE,
            "(is |has )?(event|failed|failure|dead|died|death|churn|churned)( observed| flag)?",
            "(.* )?status|(is )?censored");
    entryColumn = guess.pick("entry", ColumnKind.AGE, "entry( time| age)?|age at entry");
    countColumn = guess.pickCount();
    timeColumn = Choices.chosen(guess.pickAge("time"));
    notice = guess.notice();
  }

  /** The field of the group column, for settings that offer its values. */
  public interface GroupColumn extends ParameterReference<String> {}

  interface EventColumn extends ParameterReference<String> {}

  interface FailureValue extends ParameterReference<String> {}

  interface SampleColumn extends ParameterReference<String> {}

  interface ResidualValue extends ParameterReference<String> {}

  static final class FailureValues extends ValueChoices {
    FailureValues() {
      super(EventColumn.class, FailureValue.class, "Automatic: 1, true or yes");
    }
  }

  static final class ResidualValues extends ValueChoices {
    ResidualValues() {
      super(SampleColumn.class, ResidualValue.class, "Not chosen");
    }
  }

  static final class HasDurations implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(
          input ->
              input.getInTableSpec(0).stream()
                  .flatMap(DataTableSpec::stream)
                  .anyMatch(ColumnKind::isDuration));
    }
  }

  static final class HasEvents implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(EventColumn.class).isEqualTo(Choices.NONE).negate();
    }
  }

  static final class FailureValueIsTyped implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new HasEvents()
          .init(dialog)
          .and(dialog.getString(FailureValue.class).isEqualTo(Choices.TYPED));
    }
  }

  static final class HasSamples implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(SampleColumn.class).isEqualTo(Choices.NONE).negate();
    }
  }

  static final class ResidualValueIsTyped implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new HasSamples()
          .init(dialog)
          .and(dialog.getString(ResidualValue.class).isEqualTo(Choices.TYPED));
    }
  }
}
