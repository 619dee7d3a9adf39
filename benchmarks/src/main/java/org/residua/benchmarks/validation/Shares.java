package org.residua.benchmarks.validation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;
import org.residua.core.survival.Limits;

/** Several shares from the same simulated samples. */
final class Shares {
  private Shares() {}

  /** How often each outcome of the trial is true. Seeded as {@link Share#of} is. */
  static List<Share> of(String setting, int samples, Function<SplittableRandom, boolean[]> trial) {
    boolean[][] outcomes = new boolean[samples][];
    Resampling.forEach(
        samples,
        Share.seed(setting),
        Progress.NONE,
        () -> (index, random) -> outcomes[index] = trial.apply(random));
    return IntStream.range(0, outcomes[0].length)
        .mapToObj(which -> Arrays.stream(outcomes).filter(each -> each[which]).count())
        .map(count -> new Share((double) count / samples, samples))
        .toList();
  }

  /** Prints them as a row, after its label. */
  static void print(Findings findings, Object label, List<Share> shares) {
    findings.row(Stream.concat(Stream.of(label), shares.stream()).toArray());
  }

  static boolean holds(Limits limits, double truth) {
    return limits.lower() <= truth && truth <= limits.upper();
  }
}
