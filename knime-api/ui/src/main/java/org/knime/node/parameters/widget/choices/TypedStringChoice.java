package org.knime.node.parameters.widget.choices;

import org.knime.core.data.DataColumnSpec;

public record TypedStringChoice(String id, String text, PossibleTypeValue type) {
  public static TypedStringChoice fromColSpec(DataColumnSpec column) {
    throw new UnsupportedOperationException();
  }

  public record PossibleTypeValue(String id, String text) {}
}
