package org.residua.benchmarks.validation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;

/** How often something happened in a simulation: a coverage, a level or a power. */
record Share(double value, int samples) {
  /**
   * Runs the trial on all cores. The seed is made from the setting's description, so that nobody
   * chooses it and no two settings share one.
   */
  static Share of(String setting, int samples, Predicate<SplittableRandom> trial) {
    double[] outcomes =
        Resampling.statistics(
            samples, seed(setting), Progress.NONE, () -> random -> trial.test(random) ? 1 : 0);
    return new Share(Arrays.stream(outcomes).sum() / samples, samples);
  }

  static long seed(String setting) {
    return setting.hashCode();
  }

  /** The Monte Carlo standard error. */
  double standardError() {
    return Math.sqrt(value * (1 - value) / samples);
  }

  @Override
  public String toString() {
    return Findings.decimals(3, value) + " ± " + Findings.decimals(3, standardError());
  }
}
