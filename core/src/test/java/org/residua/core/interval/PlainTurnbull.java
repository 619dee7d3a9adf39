package org.residua.core.interval;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.residua.core.Observations;

/**
 * Turnbull's (1976) self-consistency iteration as he wrote it, with masses on every age of the
 * sample and in every gap, and with the unseen "ghosts" of units that enter late.
 */
final class PlainTurnbull {
  private static final int ROUNDS = 5000;

  private final Observations sample;
  private final double[] ages;
  private final double[] masses;

  /** The maximum; unless {@code survival} is NaN, among the curves that have it at that age. */
  PlainTurnbull(Observations sample, double age, double survival) {
    this.sample = sample;
    DoubleStream.Builder ends = DoubleStream.builder().add(age);
    for (int row = 0; row < sample.size(); row++) {
      ends.add(sample.entry(row)).add(sample.lower(row)).add(sample.upper(row));
    }
    ages =
        ends.build()
            .filter(Double::isFinite)
            .flatMap(end -> DoubleStream.of(end, end + 1e-7))
            .filter(each -> each > 0)
            .sorted()
            .distinct()
            .toArray();
    masses = new double[ages.length];
    Arrays.fill(masses, 1);
    int cut = after(age);
    for (int round = 0; round < ROUNDS; round++) {
      expect();
      if (Double.isNaN(survival)) {
        scale(0, ages.length, 1);
      } else {
        scale(0, cut, 1 - survival);
        scale(cut, ages.length, survival);
      }
    }
  }

  double logLikelihood() {
    return IntStream.range(0, sample.size())
        .mapToDouble(
            row ->
                (double) sample.count(row)
                    * Math.log(
                        sum(first(row), after(sample.upper(row)))
                            / sum(after(sample.entry(row)), ages.length)))
        .sum();
  }

  private void expect() {
    double[] factors = new double[ages.length];
    for (int row = 0; row < sample.size(); row++) {
      double units = (double) sample.count(row);
      int first = first(row);
      int end = after(sample.upper(row));
      int entered = after(sample.entry(row));
      add(factors, first, end, units / sum(first, end));
      add(factors, 0, entered, units / sum(entered, ages.length));
    }
    // The floor keeps clear of subnormal numbers, which are slow.
    Arrays.setAll(masses, at -> Math.max(1e-100, masses[at] * factors[at]));
  }

  private int first(int row) {
    return after(sample.lower(row)) - (sample.lower(row) == sample.upper(row) ? 1 : 0);
  }

  private int after(double age) {
    int found = Arrays.binarySearch(ages, age);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += masses[at];
    }
    return sum;
  }

  private void scale(int from, int to, double total) {
    double factor = total / sum(from, to);
    for (int at = from; at < to; at++) {
      masses[at] *= factor;
    }
  }

  private static void add(double[] values, int from, int to, double value) {
    for (int at = from; at < to; at++) {
      values[at] += value;
    }
  }
}
