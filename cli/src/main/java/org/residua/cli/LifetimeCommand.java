package org.residua.cli;

import org.residua.analysis.input.InputRules;
import picocli.CommandLine.Option;

/** A command that reads one file of lifetimes, each exact or censored on the right. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class LifetimeCommand extends InputCommand {
  static final String TIME_HELP = "The age at failure, or when last seen working.";

  @Option(
      names = "--time",
      paramLabel = "COL",
      required = true,
      order = -38,
      description = TIME_HELP)
  private String time;

  @Override
  final InputRules.Builder ages() {
    return InputRules.time(time);
  }
}
