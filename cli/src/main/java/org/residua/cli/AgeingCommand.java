package org.residua.cli;

import org.residua.analysis.Analysis;
import org.residua.analysis.ageing.AgeingOptions;
import org.residua.analysis.input.InputRules;
import picocli.CommandLine.Command;

/** The Ageing Tests. */
@Command(
    name = "ageing",
    description = "Test whether units wear out, and how; the total-time-on-test curve.",
    footer = "%nTables: tests, ttt.")
final class AgeingCommand extends CalibratedCommand {
  @Override
  Analysis analysis(InputRules rules) {
    return new AgeingOptions().calibration(calibration()).analysis(rules);
  }
}
