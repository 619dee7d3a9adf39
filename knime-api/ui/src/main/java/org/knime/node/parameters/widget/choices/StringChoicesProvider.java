package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
  @Override
  default void init(StateProviderInitializer initializer) {
    throw new UnsupportedOperationException();
  }

  default List<String> choices(NodeParametersInput input) {
    throw new UnsupportedOperationException();
  }

  @Override
  default List<StringChoice> computeState(NodeParametersInput input) {
    throw new UnsupportedOperationException();
  }
}
