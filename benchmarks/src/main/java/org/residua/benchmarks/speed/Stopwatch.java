package org.residua.benchmarks.speed;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Times whole processes, ours and R's, by the clock on the wall. */
final class Stopwatch {
  private final Path folder;
  private final Path script;
  private final Path launcher = Path.of(System.getProperty("residua.root", "."), "residua");
  private final int repeats;

  Stopwatch(Path folder, int repeats) throws IOException {
    this.folder = folder;
    this.repeats = repeats;
    script = folder.resolve("survfit.R");
    try (InputStream source = Stopwatch.class.getResourceAsStream("survfit.R")) {
      Files.copy(Objects.requireNonNull(source), script);
    }
    // The launcher builds itself on first use, which must not be timed.
    run(List.of(launcher.toString(), "--version"), "");
  }

  /** The median seconds of {@code ./residua} with these arguments. */
  double residua(List<String> arguments) throws IOException {
    return median(withLauncher(arguments));
  }

  /** The seconds of one run of {@code ./residua} in a heap of the given size. */
  double residuaInHeap(String heap, List<String> arguments) throws IOException {
    return run(withLauncher(arguments), "-Xmx" + heap);
  }

  /** The median seconds of an R process that reads the file, fits it and prints the summary. */
  double freadAndSurvfit(Path file, boolean delayed) throws IOException {
    return median(rscript(file, delayed, 0));
  }

  /** The median seconds of survfit alone, as R times it. */
  double survfit(Path file, boolean delayed) throws IOException {
    run(rscript(file, delayed, repeats), "");
    return Double.parseDouble(Files.readString(folder.resolve("out.txt")).strip());
  }

  private List<String> rscript(Path file, boolean delayed, int fits) {
    return List.of(
        "Rscript",
        script.toString(),
        file.toString(),
        String.valueOf(delayed),
        String.valueOf(fits));
  }

  private List<String> withLauncher(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(arguments);
    return command;
  }

  private double median(List<String> command) throws IOException {
    double[] seconds = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      seconds[i] = run(command, "");
    }
    Arrays.sort(seconds);
    return seconds[repeats / 2];
  }

  private double run(List<String> command, String javaOptions) throws IOException {
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(errors.toFile());
    process.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    try {
      if (process.start().waitFor() != 0) {
        throw new IOException(String.join(" ", command) + " failed: " + Files.readString(errors));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw (IOException) new InterruptedIOException().initCause(e);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
