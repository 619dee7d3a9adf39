package org.residua.cli;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.nbu.NbuOptions;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.LargestTime;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The New Better Than Used Test. */
@Command(
    name = "nbu",
    description = "Test whether new units outlast used ones, so that replacing by age can help.",
    footer = "%nTable: test.")
final class NbuCommand extends CalibratedCommand {
  @Option(
      names = "--alternative",
      paramLabel = "WHAT",
      description = "Look for nbu (wear-out; default), nwu (early failures) or two-sided (either).")
  private @Nullable Alternative alternative;

  @Option(
      names = "--largest-time",
      paramLabel = "AS",
      description = "Count a censored largest time as a failure (default), or leave it censored.")
  private @Nullable LargestTime largestTime;

  @Override
  Analysis analysis(InputRules rules) {
    NbuOptions options = new NbuOptions().calibration(calibration());
    if (alternative != null) {
      options.alternative(alternative);
    }
    if (largestTime != null) {
      options.largestTime(largestTime);
    }
    return options.analysis(rules);
  }
}
