package org.residua.core.nbu;

import java.util.Arrays;
import org.residua.core.Ties;
import org.residua.core.calibration.SampleTable;

/**
 * The product-limit estimate as masses at the failure times, and J as a sum over their pairs. Ages
 * count from the sample's origin. Refilled in place, so each thread has its own.
 */
final class Masses {
  /** With this many buckets to a time, most look-ups of a sum need no search. */
  private static final int BUCKETS_PER_TIME = 32;

  private double origin;
  private double failed;
  private int size;
  private double[] times = {};
  private double[] masses = {};

  /** Survival just before each time, and at the size, after the last. */
  private double[] survival = {};

  /** The least sum that reaches each time, if only as a tie. */
  private double[] reached = {};

  private int[] buckets = {};

  Masses fill(SampleTable sample, LargestTime largestTime) {
    return fill(sample, sample.size() - 1, largestTime);
  }

  /** As if observation had ended at the given row. */
  Masses fill(SampleTable sample, int lastRow, LargestTime largestTime) {
    if (times.length <= sample.size()) {
      times = new double[sample.size() + 64];
      masses = new double[times.length];
      survival = new double[times.length];
      reached = new double[times.length];
    }
    origin = sample.origin();
    size = 0;
    failed = 0;
    double left = 1;
    for (int row = 0; row <= lastRow && left > 0; row++) {
      long atRisk = sample.atRisk(row);
      boolean allFail = row == lastRow && largestTime == LargestTime.FAILURE;
      long events = allFail ? atRisk : sample.events(row);
      if (events > 0) {
        double perUnit = left / atRisk;
        failed += perUnit * sample.events(row);
        times[size] = sample.time(row);
        reached[size] = Ties.earliestTiedWith(times[size]);
        masses[size] = perUnit * events;
        survival[size++] = left;
        left = perUnit * (atRisk - events);
      }
    }
    times[size] = Double.POSITIVE_INFINITY;
    reached[size] = Double.POSITIVE_INFINITY;
    survival[size] = left;
    return this;
  }

  int size() {
    return size;
  }

  /** F at the last time, from true failures only. */
  double failed() {
    return failed;
  }

  /** A failure time, counted from the origin. */
  double age(int index) {
    return times[index] - origin;
  }

  double mass(int index) {
    return masses[index];
  }

  /** The probability of the times before that index. */
  double massBefore(int index) {
    return 1 - survival[index];
  }

  /** S at the ages 0, step, 2 · step and so on. */
  double[] survivalOnGrid(double step, int points) {
    double[] values = new double[points];
    for (int point = 0, next = 0; point < points; point++) {
      while (next < size && !Ties.before(origin + point * step, times[next])) {
        next++;
      }
      values[point] = survival[next];
    }
    return values;
  }

  /** Σ Σ S(x + y) dF(x) dF(y) over the first {@code count} times, term by term. */
  double sumOverPairs(int count) {
    if (count == 0) {
      return 0;
    }
    double largest = times[size - 1];
    double bucketsPerAge = fillBuckets(count);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double age = age(i);
      double inner = 0;
      int j = i;
      for (int next = 0; j < count && times[j] + age < largest; j++) {
        double total = times[j] + age;
        next = Math.max(next, buckets[(int) ((total - origin) * bucketsPerAge)]);
        while (total >= reached[next]) {
          next++;
        }
        inner += (j == i ? 0.5 : 1) * masses[j] * survival[next];
      }
      // Only what was left censored outlives the larger sums.
      inner += survival[size] * (survival[j] - survival[count] - (j == i ? masses[i] / 2 : 0));
      sum += 2 * masses[i] * inner;
    }
    return sum;
  }

  /** Notes the first time in or after each of many equal buckets, and returns their density. */
  private double fillBuckets(int count) {
    int wanted = BUCKETS_PER_TIME * count;
    if (buckets.length < wanted + 2) {
      buckets = new int[2 * wanted];
    }
    // The same expression as the largest sum's, so that no rounding takes that beyond the range.
    double range = Math.min(times[size - 1], times[count - 1] + age(count - 1)) - origin;
    double density = Double.isFinite(wanted / range) ? wanted / range : 0;
    int bucket = 0;
    for (int index = 0; bucket <= wanted; index++) {
      int through = index == size ? wanted : (int) Math.min(wanted, age(index) * density);
      if (bucket <= through) {
        Arrays.fill(buckets, bucket, through + 1, index);
        bucket = through + 1;
      }
    }
    return density;
  }
}
