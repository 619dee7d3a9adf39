package org.residua.cli;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.compare.CompareOptions;
import org.residua.analysis.compare.ComparisonPlot;
import org.residua.analysis.compare.TestWeighting;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Survival Comparison. */
@Command(
    name = "compare",
    description = "Whether groups differ: log-rank tests, restricted means and residual life.",
    footer = "%nTables: test, pairs, difference, groups.")
final class CompareCommand extends LifetimeCommand {
  @Option(
      names = "--strata",
      paramLabel = "COL",
      description = "Test the groups only within each value of this column.")
  private @Nullable String strata;

  @Option(
      names = "--weighting",
      paramLabel = "TEST",
      description = "log-rank (default), gehan, tarone-ware, peto or fleming-harrington.")
  private TestWeighting weighting = TestWeighting.LOG_RANK;

  @Option(
      names = "--rho",
      paramLabel = "R",
      description = "Fleming and Harrington's exponent for early ages (default: 0).")
  private @Nullable Double rho;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "Their exponent for late ages (default: 1).")
  private @Nullable Double gamma;

  @Option(
      names = "--reference",
      paramLabel = "GROUP",
      description = "The group that the others are set against (default: the first).")
  private @Nullable String reference;

  @Option(
      names = "--tau",
      paramLabel = "X",
      description = "Count no life beyond this age (default: as far as both of a pair reach).")
  private @Nullable Double tau;

  @Option(
      names = "--at",
      paramLabel = "T",
      split = ",",
      description = "Give the difference at these ages, not at the observed ones.")
  private double[] ages = {};

  @Option(
      names = "--plot",
      paramLabel = "WHAT",
      description = "survival (default), or difference for that in mean residual life.")
  private ComparisonPlot plot = ComparisonPlot.SURVIVAL;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "For the simulated p-value and the band (default: ${DEFAULT-VALUE}).")
  private int resamples = CompareOptions.DEFAULT_RESAMPLES;

  @Override
  InputRules.Builder rules() {
    return super.rules().strata(strata);
  }

  @Override
  Analysis analysis(InputRules rules) {
    if ((rho != null || gamma != null) && weighting != TestWeighting.FLEMING_HARRINGTON) {
      throw new BadInputException(
          "--rho and --gamma apply only to one test. Add --weighting fleming-harrington.");
    }
    CompareOptions options =
        new CompareOptions()
            .significanceLevel(alpha())
            .weighting(weighting)
            .reference(reference)
            .tau(tau)
            .chosenTimes(ages)
            .plot(plot)
            .resamples(resamples)
            .seed(seed());
    if (rho != null) {
      options.rho(rho);
    }
    if (gamma != null) {
      options.gamma(gamma);
    }
    return options.analysis(rules);
  }
}
