package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
  protected NodeFactory() {}

  public enum NodeType {
    Learner,
    Manipulator,
    Predictor,
    Source
  }
}
