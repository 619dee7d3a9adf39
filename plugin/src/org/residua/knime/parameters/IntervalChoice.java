package org.residua.knime.parameters;

import org.knime.node.parameters.widget.choices.Label;
import org.residua.core.survival.IntervalScale;

/** The scale of pointwise intervals, as the dialog offers it. Workflows store the names. */
public enum IntervalChoice {
  @Label(
      value = "Log-log",
      description = "Stays between 0 and 1, and holds its level best in small samples.")
  LOG_LOG(IntervalScale.LOG_LOG),
  @Label(value = "Log", description = "The default of R's survival package.")
  LOG(IntervalScale.LOG),
  @Label(
      value = "Plain",
      description = "The estimate plus and minus a multiple of its standard error.")
  PLAIN(IntervalScale.PLAIN);

  private final IntervalScale scale;

  IntervalChoice(IntervalScale scale) {
    this.scale = scale;
  }

  /** The scale for the analysis. */
  public IntervalScale scale() {
    return scale;
  }
}
