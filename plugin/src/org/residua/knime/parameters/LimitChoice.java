package org.residua.knime.parameters;

import org.knime.node.parameters.widget.choices.Label;
import org.residua.core.fit.LimitMethod;

/** How a fitted law's limits are found, as the dialog offers it. Workflows store the names. */
public enum LimitChoice {
  @Label(
      value = "Corrected likelihood ratio",
      description = "Holds its level from a few failures on.")
  CORRECTED(LimitMethod.CORRECTED),
  @Label(value = "Likelihood ratio", description = "Too hopeful if the failures are few.")
  LIKELIHOOD_RATIO(LimitMethod.LIKELIHOOD_RATIO),
  @Label(
      value = "Wald (Fisher matrix)",
      description =
          "The default of many other programs, such as R's survreg, and the most hopeful.")
  WALD(LimitMethod.WALD);

  private final LimitMethod method;

  LimitChoice(LimitMethod method) {
    this.method = method;
  }

  /** The method for the analysis. */
  public LimitMethod method() {
    return method;
  }
}
