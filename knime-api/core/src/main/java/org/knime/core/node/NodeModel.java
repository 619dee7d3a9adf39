package org.knime.core.node;

public abstract class NodeModel {
  private NodeModel() {}
}
