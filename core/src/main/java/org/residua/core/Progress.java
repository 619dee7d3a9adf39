package org.residua.core;

/** Hears how far a computation has come, and may stop it. */
@FunctionalInterface
public interface Progress {
  /** Listens to nothing and never cancels. */
  Progress NONE = fraction -> {};

  /**
   * Reports the share of the work done. May be called from several threads at once.
   *
   * @throws java.util.concurrent.CancellationException to stop the computation
   */
  void report(double fraction);

  /** The progress of a step that takes up the given part of this work. */
  default Progress part(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
