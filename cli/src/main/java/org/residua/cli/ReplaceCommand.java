package org.residua.cli;

import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.replace.LifetimeSource;
import org.residua.analysis.replace.ReplaceOptions;
import org.residua.core.replace.Costs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Replacement Optimizer. */
@Command(
    name = "replace",
    description = "Whether to replace units before they fail, at what age, and what that saves.",
    footer = "%nTables: summary, curve.")
final class ReplaceCommand extends ObservationCommand {
  @Option(
      names = "--planned-cost",
      paramLabel = "C",
      required = true,
      description = "The cost of replacing a unit that still works.")
  private double plannedCost;

  @Option(
      names = "--failure-cost",
      paramLabel = "C",
      required = true,
      description = "The whole cost of a failure, the replacement included.")
  private double failureCost;

  @Option(
      names = "--distribution",
      paramLabel = "LAW",
      description =
          "weibull (default), lognormal, loglogistic, exponential, gamma, normal, best (by AICc), or"
              + " none for the product-limit curve.")
  private LifetimeSource source = LifetimeSource.WEIBULL;

  @Option(
      names = "--discount",
      paramLabel = "RATE",
      description = "The continuous discount rate for each unit of time (default: 0).")
  private double discount;

  @Mixin private final RoundingOptions rounding = new RoundingOptions();

  @Override
  Analysis analysis(InputRules rules) {
    Costs costs = new Costs(plannedCost, failureCost, discount);
    return new ReplaceOptions(costs, source, rounding.recorded(), alpha(), seed()).analysis(rules);
  }
}
