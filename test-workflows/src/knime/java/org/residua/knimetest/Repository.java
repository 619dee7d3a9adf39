package org.residua.knimetest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Where things are in the repository. */
final class Repository {
  static final Path ROOT = Path.of(System.getProperty("residua.root"));
  static final Path EXAMPLES = ROOT.resolve("examples");
  static final Path WORKFLOWS = ROOT.resolve("test-workflows/workflows");
  static final Path SETTINGS = ROOT.resolve("test-workflows/settings");
  static final Path LAUNCH = ROOT.resolve("test-workflows/target/launch");

  private Repository() {}

  static List<Path> list(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static void copy(Path file, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
  }
}
