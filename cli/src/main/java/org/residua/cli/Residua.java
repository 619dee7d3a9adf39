package org.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.residua.analysis.message.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's entry point. */
@Command(
    name = "residua",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Residua.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Survival and reliability analysis of CSV files and .xlsx workbooks.",
    commandListHeading = "%nCommands (see residua COMMAND --help):%n")
public final class Residua {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int MEBIBYTE = 1 << 20;

  private final Streams streams;

  private Residua(Streams streams) {
    this.streams = streams;
  }

  /**
   * Exits with 0 on success, 2 on bad input or bad options, and 1 on any other failure. Java cannot
   * see whether standard error is a terminal or how wide that is, so the launcher sets properties.
   */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("residua.terminal"),
                Integer.getInteger("residua.columns", Streams.USUAL_COLUMNS)),
            arguments));
  }

  static int run(Streams streams, String... arguments) {
    try {
      return parser(streams, arguments).execute(arguments);
    } catch (OutOfMemoryError e) {
      long allowed = Runtime.getRuntime().maxMemory() / MEBIBYTE;
      streams.error(
          "Out of memory: Java was allowed "
              + allowed
              + " MiB. Allow more, as in JAVA_OPTS=-Xmx"
              + (allowed / 512 + 1)
              + "g, or reduce the table to one row for each time and event, with a count column"
              + " (--count).");
      return FAILED;
    }
  }

  Streams streams() {
    return streams;
  }

  private static CommandLine parser(Streams streams, String[] arguments) {
    CommandLine parser = new CommandLine(new Residua(streams));
    commandsFor(arguments).forEach(parser::addSubcommand);
    OptionValues.register(parser);
    return parser
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(streams.err())
        .setParameterExceptionHandler((e, given) -> refuse(streams, e))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(streams, e));
  }

  /** Reading a command's annotations takes time, so a run registers only the one it names. */
  private static List<Class<? extends AnalysisCommand>> commandsFor(String[] arguments) {
    for (Class<? extends AnalysisCommand> command : Commands.ALL) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return Commands.ALL;
  }

  private static int refuse(Streams streams, ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(streams.err());
      return BAD_INPUT;
    }
    streams.error(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, streams.err());
    streams.err().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int explain(Streams streams, Exception e) throws Exception {
    if (e instanceof BadInputException bad) {
      streams.error(bad.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof UncheckedIOException) {
      String message = String.valueOf(e.getMessage());
      // A reader such as head has seen enough, which is no fault to report.
      if (!message.contains("Broken pipe")) {
        streams.error(message);
      }
      return FAILED;
    }
    throw e;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Residua.class.getPackage().getImplementationVersion();
      return new String[] {"Residua " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
