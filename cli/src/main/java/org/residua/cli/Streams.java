package org.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** A run's standard input, output and error. All text is written as UTF-8. */
record Streams(InputStream in, OutputStream bytesOut, PrintWriter out, PrintWriter err) {
  Streams(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, new PrintWriter(out, true, UTF_8), new PrintWriter(err, true, UTF_8));
  }

  void warn(String message) {
    err.println("Warning: " + message);
  }

  void error(String message) {
    err.println("Error: " + message);
  }
}
