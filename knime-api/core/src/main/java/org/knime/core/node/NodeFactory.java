package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
  protected NodeFactory(boolean lazy) {}

  public synchronized native void init();

  protected native NodeDescription createNodeDescription();

  public abstract T createNodeModel();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();

  public enum NodeType {
    Learner,
    Manipulator,
    Predictor,
    Source
  }
}
