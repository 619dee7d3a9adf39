package org.residua.benchmarks;

import org.residua.benchmarks.speed.Speed;
import org.residua.benchmarks.validation.Validate;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the measuring commands. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    subcommands = {Validate.class, Speed.class})
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
