package org.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * A run's standard input, output and error. All text is written as UTF-8.
 *
 * @param terminal whether standard error is a terminal
 * @param columns the width for a summary
 */
record Streams(InputStream in, OutputStream out, PrintWriter err, boolean terminal, int columns) {
  static final int USUAL_COLUMNS = 100;

  Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal, int columns) {
    this(in, out, new PrintWriter(err, true, UTF_8), terminal, columns);
  }

  void warn(String message) {
    err.println("Warning: " + message);
  }

  void note(String message) {
    err.println("Note: " + message);
  }

  void error(String message) {
    err.println("Error: " + message);
  }
}
