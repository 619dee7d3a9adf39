package org.residua.knime.parameters;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.residua.analysis.input.InputRules;
import org.residua.knime.parameters.InputFields.FailureAges;
import org.residua.knime.table.ColumnKind;

/**
 * The input columns of a node that also takes failures known only to an interval. The fields' names
 * are the settings keys in users' workflows: never rename one.
 */
public abstract class ObservationParameters extends LifetimeParameters {
  private static final String LOWER =
      "(.* )?(lower|left|last (good|ok|seen|inspection|inspected)|untere?|untergrenze)( .*)?|l|lo|from|von";
  private static final String UPPER =
      "(.* )?(upper|right|first (bad|failed)|found failed|obere?|obergrenze)( .*)?|r|u|hi|to|bis";

  @Widget(
      title = "Ages at failure are known",
      description = "Whether each failure has an age, or only two ages between which it happened.")
  @Layout(KindOfData.class)
  @ValueSwitchWidget
  @ValueReference(InputFields.FailureAgesField.class)
  FailureAges failureAges = FailureAges.EXACT;

  @Widget(
      title = "Lower column: last seen working",
      description =
          "The last age at which the unit was seen working. Empty or 0 means that it had failed before the first look.")
  @Layout(KindOfData.class)
  @ChoicesProvider(ColumnChoices.Ages.class)
  @Effect(predicate = InputFields.HasTimes.class, type = EffectType.HIDE)
  @Nullable String lowerColumn;

  @Widget(
      title = "Upper column: found failed",
      description =
          "The first age at which the unit was found failed. Empty or infinite means still working, and the same age as the lower one an exact time.")
  @Layout(KindOfData.class)
  @ChoicesProvider(ColumnChoices.Ages.class)
  @Effect(predicate = InputFields.HasTimes.class, type = EffectType.HIDE)
  @Nullable String upperColumn;

  @Override
  final InputRules.Builder ages(DataTableSpec table) {
    if (failureAges == FailureAges.EXACT) {
      return super.ages(table);
    }
    String lower = TimeColumn.require(table, lowerColumn, "lower column");
    String upper = TimeColumn.require(table, upperColumn, "upper column");
    return inUnitOf(table, lower, InputRules.interval(lower, upper));
  }

  /** A time column beside such a pair is the safer guess: "left" and "right" can be many things. */
  @Override
  final void pickAges(ColumnGuess guess, boolean causes) {
    if (guess.hasAge(LOWER) && guess.hasAge(UPPER) && !guess.hasAge("time")) {
      failureAges = FailureAges.INTERVALS;
      lowerColumn = Choices.chosen(guess.pick("lower end", ColumnKind.AGE, LOWER));
      upperColumn = Choices.chosen(guess.pick("upper end", ColumnKind.AGE, UPPER));
    } else {
      super.pickAges(guess, causes);
    }
  }

  @Section(title = "Kind of data")
  @Before(Sections.Columns.class)
  interface KindOfData {}
}
