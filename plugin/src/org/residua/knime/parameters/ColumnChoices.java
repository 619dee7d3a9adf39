package org.residua.knime.parameters;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.TypedStringChoice.PossibleTypeValue;
import org.residua.knime.table.ColumnKind;

/** Offers the columns that fit a role. KNIME takes a class, so each use has a subclass. */
public abstract class ColumnChoices implements ColumnChoicesProvider {
  private final int port;
  private final ColumnKind kind;
  private final boolean optional;

  /** Offers the columns of that kind at an input port, counted from 0; if optional, None too. */
  protected ColumnChoices(int port, ColumnKind kind, boolean optional) {
    this.port = port;
    this.kind = kind;
    this.optional = optional;
  }

  @Override
  public final List<TypedStringChoice> computeState(NodeParametersInput input) {
    List<TypedStringChoice> choices = new ArrayList<>();
    if (optional) {
      choices.add(
          new TypedStringChoice(Choices.NONE, "None", new PossibleTypeValue("none", "None")));
    }
    input.getInTableSpec(port).stream()
        .flatMap(DataTableSpec::stream)
        .filter(kind::fits)
        .map(TypedStringChoice::fromColSpec)
        .forEach(choices::add);
    return choices;
  }

  /** The first input's columns of ages. */
  public static final class Ages extends ColumnChoices {
    Ages() {
      super(0, ColumnKind.AGE, false);
    }
  }

  /** None, and the first input's columns of ages. */
  public static final class OptionalAges extends ColumnChoices {
    OptionalAges() {
      super(0, ColumnKind.AGE, true);
    }
  }

  /** None, and the first input's columns of numbers. */
  public static final class OptionalNumbers extends ColumnChoices {
    OptionalNumbers() {
      super(0, ColumnKind.NUMBER, true);
    }
  }

  /** None, and the first input's columns of codes. */
  public static final class OptionalCodes extends ColumnChoices {
    OptionalCodes() {
      super(0, ColumnKind.CODE, true);
    }
  }
}
