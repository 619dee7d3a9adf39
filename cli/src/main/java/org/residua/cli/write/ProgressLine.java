package org.residua.cli.write;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.residua.core.Progress;

/** One line on a terminal that shows how far a long run has come, and is gone at its end. */
public final class ProgressLine implements AutoCloseable {
  private static final long SILENT_NANOS = 1_000_000_000;
  private static final long NANOS_BETWEEN = 100_000_000;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private volatile long due;
  private int shown;

  /** Shows nothing unless it writes to a terminal. */
  public ProgressLine(PrintWriter err, boolean terminal) {
    this(err, terminal, System::nanoTime);
  }

  ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    due = clock.getAsLong() + SILENT_NANOS;
  }

  /** The progress of the next stage of the run. */
  public Progress stage(String name) {
    if (!terminal) {
      return Progress.NONE;
    }
    return fraction -> {
      long now = clock.getAsLong();
      if (now - due >= 0) {
        due = now + NANOS_BETWEEN;
        show(name + " " + (int) (100 * fraction) + "%");
      }
    };
  }

  /** Erases the line. */
  @Override
  public synchronized void close() {
    if (shown > 0) {
      show("");
    }
  }

  /** The cursor goes back to the line's start, where any other output overwrites it. */
  private synchronized void show(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
    err.flush();
    shown = text.length();
  }
}
