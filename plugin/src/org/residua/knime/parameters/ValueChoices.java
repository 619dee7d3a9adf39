package org.residua.knime.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Offers the values that KNIME knows of the column chosen in another field. */
public abstract class ValueChoices implements StringChoicesProvider {
  /** A column of numbers with a wider range than this holds no codes. */
  private static final int WIDEST_RANGE = 20;

  private final Class<? extends ParameterReference<String>> columnField;
  private final Class<? extends ParameterReference<String>> valueField;
  private final String noneText;
  private Supplier<String> column = () -> Choices.NONE;
  private Supplier<String> value = () -> Choices.NONE;

  /** Offers the values of that column, after a first entry with that text for no value. */
  protected ValueChoices(
      Class<? extends ParameterReference<String>> columnField,
      Class<? extends ParameterReference<String>> valueField,
      String noneText) {
    this.columnField = columnField;
    this.valueField = valueField;
    this.noneText = noneText;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    column = initializer.computeFromValueSupplier(columnField);
    value = initializer.getValueSupplier(valueField);
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    Stream<String> known =
        input.getInTableSpec(0).stream()
            .flatMap(DataTableSpec::stream)
            .filter(each -> each.getName().equals(column.get()))
            .flatMap(each -> values(each.getDomain()));
    // A reader that is reset forgets its values; the saved one must not then look wrong.
    Stream<String> saved =
        Stream.ofNullable(Choices.chosen(value.get())).filter(each -> !each.equals(Choices.TYPED));
    List<StringChoice> choices = new ArrayList<>();
    choices.add(new StringChoice(Choices.NONE, noneText));
    Stream.concat(known, saved)
        .distinct()
        .forEach(each -> choices.add(new StringChoice(each, each)));
    choices.add(new StringChoice(Choices.TYPED, "Type a value"));
    return choices;
  }

  /** Of numbers KNIME knows only the bounds; codes are the whole numbers between them. */
  private static Stream<String> values(DataColumnDomain domain) {
    if (domain.hasValues()) {
      return domain.getValues().stream()
          .map(DataCell::toString)
          .filter(each -> !each.isBlank())
          .sorted();
    }
    if (domain.getLowerBound() instanceof DoubleValue lower
        && domain.getUpperBound() instanceof DoubleValue upper
        && upper.getDoubleValue() - lower.getDoubleValue() <= WIDEST_RANGE) {
      long first = (long) Math.ceil(lower.getDoubleValue());
      return LongStream.rangeClosed(first, (long) Math.floor(upper.getDoubleValue()))
          .mapToObj(Long::toString);
    }
    return Stream.empty();
  }
}
