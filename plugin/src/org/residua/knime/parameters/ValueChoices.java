package org.residua.knime.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.residua.analysis.input.Codes;

/** Offers the values that KNIME knows of the column chosen in another field. */
public abstract class ValueChoices implements StringChoicesProvider {
  private final Class<? extends ParameterReference<String>> columnField;
  private final Class<? extends ParameterReference<String>> valueField;
  private final List<StringChoice> first;
  private Supplier<String> column = () -> Choices.NONE;
  private Supplier<String> value = () -> Choices.NONE;

  /** Offers the values of that column, after a first entry with that text for no value. */
  protected ValueChoices(
      Class<? extends ParameterReference<String>> columnField,
      Class<? extends ParameterReference<String>> valueField,
      String noneText) {
    this(columnField, valueField, new StringChoice(Choices.NONE, noneText));
  }

  /** The same after these entries, which stand for no value. */
  ValueChoices(
      Class<? extends ParameterReference<String>> columnField,
      Class<? extends ParameterReference<String>> valueField,
      StringChoice... first) {
    this.columnField = columnField;
    this.valueField = valueField;
    this.first = List.of(first);
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    column = initializer.computeFromValueSupplier(columnField);
    value = initializer.getValueSupplier(valueField);
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    List<String> known =
        input.getInTableSpec(0).stream()
            .flatMap(DataTableSpec::stream)
            .filter(each -> each.getName().equals(column.get()))
            .flatMap(each -> KnownValues.of(each).stream())
            .toList();
    List<StringChoice> choices = new ArrayList<>(first);
    known.forEach(each -> choices.add(new StringChoice(each, each)));
    String saved = Choices.chosen(value.get());
    if (saved != null && mayAlsoOccur(saved, known)) {
      choices.add(new StringChoice(saved, saved));
    }
    choices.add(new StringChoice(Choices.TYPED, "Type a value"));
    return choices;
  }

  /**
   * A reader that is reset forgets its values, and the saved one must not then look wrong. Where
   * the column is known to lack it, it is not offered, and KNIME marks it as missing.
   */
  private static boolean mayAlsoOccur(String saved, List<String> known) {
    if (saved.equals(Choices.TYPED)
        || saved.equals(InputFields.RECOGNISED)
        || known.contains(saved)) {
      return false;
    }
    return known.isEmpty()
        || known.stream().map(Codes::canonical).anyMatch(Codes.canonical(saved)::equals);
  }
}
