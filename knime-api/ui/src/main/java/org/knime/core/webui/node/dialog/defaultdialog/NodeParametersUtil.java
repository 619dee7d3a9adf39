package org.knime.core.webui.node.dialog.defaultdialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;

public final class NodeParametersUtil {
  private NodeParametersUtil() {}

  public static native <S extends NodeParameters> S createSettings(Class<S> type);

  public static native <S extends NodeParameters> S createSettings(
      Class<S> type, PortObjectSpec[] specs);

  public static native <S extends NodeParameters> S loadSettings(
      NodeSettingsRO settings, Class<S> type) throws InvalidSettingsException;

  public static native void saveSettings(
      Class<? extends NodeParameters> type, NodeParameters parameters, NodeSettingsWO settings);
}
