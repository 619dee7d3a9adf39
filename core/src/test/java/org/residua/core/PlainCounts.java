package org.residua.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Risk sets and the product-limit curve straight from their definitions, in quadratic time. */
public record PlainCounts(Lifetimes sample) {
  /** The distinct failure times, ascending. */
  public double[] failureTimes() {
    return IntStream.range(0, sample.rows())
        .filter(sample::failed)
        .mapToDouble(sample::time)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Y at a time above 0. */
  public double atRisk(double time) {
    return IntStream.range(0, sample.rows())
        .filter(row -> sample.entry(row) < time && time <= sample.time(row))
        .mapToDouble(sample::count)
        .sum();
  }

  /** d at a time. */
  public double events(double time) {
    return IntStream.range(0, sample.rows())
        .filter(row -> sample.failed(row) && sample.time(row) == time)
        .mapToDouble(sample::count)
        .sum();
  }

  /** S at an age. */
  public double survival(double age) {
    return Arrays.stream(failureTimes())
        .filter(time -> time <= age)
        .reduce(1, (product, time) -> product * (1 - events(time) / atRisk(time)));
  }

  /** The area under S between two ages. */
  public double area(double from, double to) {
    double area = 0;
    double at = from;
    double level = 1;
    for (double time : failureTimes()) {
      if (time > at && at < to) {
        area += level * (Math.min(time, to) - at);
        at = Math.min(time, to);
      }
      level *= time < to ? 1 - events(time) / atRisk(time) : 1;
    }
    return area + level * Math.max(0, to - at);
  }
}
