package org.residua.benchmarks.validation;

/** One seeded simulation study. */
interface Study {
  /** The name that selects it on the command line. */
  String name();

  /** Simulates {@code samples} samples for each setting, and prints its tables. */
  void run(int samples, Findings findings);
}
