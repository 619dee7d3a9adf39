package org.residua.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.residua.core.Progress;

class ProgressLineTest {
  private static String shown(boolean terminal, Duration length) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressLine line = new ProgressLine(new PrintWriter(err), terminal, clock::get)) {
      Progress stage = line.stage("Work");
      clock.set(length.toNanos());
      stage.report(0.5);
      stage.report(0.6);
    }
    return err.toString();
  }

  @Test
  void longRunShowsALineAndErasesIt() {
    assertThat(shown(true, Duration.ofSeconds(2))).isEqualTo("\rWork 50%\r\r        \r");
  }

  @Test
  void shortRunAndLogFileGetNothing() {
    assertThat(shown(true, Duration.ofMillis(300))).isEmpty();
    assertThat(shown(false, Duration.ofSeconds(2))).isEmpty();
  }
}
