package org.residua.cli;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.quantile.QuantileOptions;
import org.residua.core.quantile.Boundary;
import org.residua.core.quantile.Kernel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Kernel Quantile Estimator. */
@Command(
    name = "quantile",
    description = "Smoothed quantiles, such as B10 life and the median, with intervals.",
    footer = "%nTables: quantiles.")
final class QuantileCommand extends LifetimeCommand {
  @Option(
      names = "--p",
      paramLabel = "P",
      split = ",",
      description = "The shares failed, whose ages are sought (default: 0.1,0.25,0.5,0.75).")
  private double @Nullable [] probabilities;

  @Option(
      names = "--bandwidth",
      paramLabel = "H",
      description = "The bandwidth, as a probability above 0 and up to 1 (default: automatic).")
  private @Nullable Double bandwidth;

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "triangular (default), uniform, epanechnikov or biweight.")
  private @Nullable Kernel kernel;

  @Option(
      names = "--boundary",
      paramLabel = "RULE",
      description = "The edge correction: rescale (default), or none as in Padgett's paper.")
  private @Nullable Boundary boundary;

  @Override
  Analysis analysis(InputRules rules) {
    QuantileOptions options = new QuantileOptions().bandwidth(bandwidth).significanceLevel(alpha());
    if (probabilities != null) {
      options.probabilities(probabilities);
    }
    if (kernel != null) {
      options.kernel(kernel);
    }
    if (boundary != null) {
      options.boundary(boundary);
    }
    return options.analysis(rules);
  }
}
