package org.residua.benchmarks.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A paper's figures, kept as a resource: cells separated by spaces, and remarks behind a #. */
final class PrintedTable {
  private PrintedTable() {}

  static List<List<String>> rows(String resource) {
    try (InputStream in =
        Objects.requireNonNull(PrintedTable.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
