package org.residua.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds published data sets for tests. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A file of the project's examples folder. */
  public static Path example(String name) {
    return Path.of(System.getProperty("residua.examples"), name);
  }

  /** A file whose licence keeps it out of the project. Without it the calling test is skipped. */
  public static Path external(String name) {
    String folder = System.getProperty("residua.data", "");
    assumeTrue(
        !folder.isEmpty(), name + " is not part of the project; set -Dresidua.data to its folder");
    return Path.of(folder, name);
  }

  /** A file's text. */
  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The 40 switches of Nair (1984). */
  public static Lifetimes switches() {
    Lifetimes.Builder sample = Lifetimes.builder();
    read(example("switches.csv"))
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(cells -> sample.add(Double.parseDouble(cells[0]), cells[1].equals("1")));
    return sample.build();
  }
}
