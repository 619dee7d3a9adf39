package org.residua.knime.parameters;

import org.knime.node.parameters.widget.choices.Label;
import org.residua.core.quantile.Kernel;

/** A smoothing kernel, as the dialog offers it. Workflows store the names. */
public enum KernelChoice {
  @Label(value = "Triangular", description = "The weight falls in a straight line to both edges.")
  TRIANGULAR(Kernel.TRIANGULAR),
  @Label(value = "Uniform", description = "Equal weights, half a bandwidth to either side.")
  UNIFORM(Kernel.UNIFORM),
  @Label(value = "Epanechnikov", description = "The weights form a parabola.")
  EPANECHNIKOV(Kernel.EPANECHNIKOV),
  @Label(
      value = "Biweight",
      description = "The weights form a bell, which gives the smoothest curve.")
  BIWEIGHT(Kernel.BIWEIGHT);

  private final Kernel weights;

  KernelChoice(Kernel weights) {
    this.weights = weights;
  }

  /** The kernel for the analysis. */
  public Kernel weights() {
    return weights;
  }
}
