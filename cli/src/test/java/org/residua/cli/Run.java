package org.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;

/** What a command printed, and its exit code. */
record Run(int exit, String out, String err) {
  static Run of(String... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, 80);
    int exit = Residua.run(streams, arguments);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String example(String name) {
    return Path.of(System.getProperty("residua.examples"), name).toString();
  }

  /** Exit code 2, no output, no stack trace, and a message with all these parts. */
  void assertRefused(String... parts) {
    assertThat(exit).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
  }
}
