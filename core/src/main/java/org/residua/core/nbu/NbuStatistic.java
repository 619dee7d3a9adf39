package org.residua.core.nbu;

import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.calibration.Resolution;
import org.residua.core.calibration.SampleTable;

/**
 * J, statistic (1.2) of Chen, Hollander and Langberg: the chance that one unit outlives two others
 * used in turn. It is ¼ for exponential lifetimes, and smaller if new is better than used. Where no
 * unit was observed from new, ages count from the earliest entry.
 *
 * @param errorBound how far the value can lie from the exact one; 0 unless it comes from bins
 */
public record NbuStatistic(double value, Method method, double errorBound) {
  /** Up to this many distinct failure times, every pair is visited. */
  public static final int MOST_DIRECT_TIMES = 10_000;

  /** The longest grid to convolve on. */
  private static final double MOST_CELLS = 1 << 20;

  /** How J was computed. */
  public enum Method {
    /** By its definition. */
    DIRECT,
    /** By convolution on the grid of the rounded times, which is exact too. */
    GRID,
    /** By convolution on bins, within the error bound. */
    BINS
  }

  /** J of a sample of at least one unit. */
  public static NbuStatistic of(RiskTable table, LargestTime largestTime, Progress progress) {
    return of(table, largestTime, MOST_DIRECT_TIMES, progress);
  }

  static NbuStatistic of(
      RiskTable table, LargestTime largestTime, int mostDirectTimes, Progress progress) {
    Masses masses = new Masses().fill(SampleTable.of(table), largestTime);
    if (masses.size() <= mostDirectTimes) {
      return new NbuStatistic(masses.sumOverPairs(masses.size()), Method.DIRECT, 0);
    }
    // A largest time that counts as a failure may be off the grid, but nothing outlives its sums.
    int count = masses.size() - (largestTime == LargestTime.FAILURE ? 1 : 0);
    double step = Resolution.ofFailures(table);
    double origin = table.entries().earliest();
    if (masses.age(count - 1) < step * (MOST_CELLS - 1)
        && Ties.tied(origin, step * Math.rint(origin / step))) {
      return new NbuStatistic(Convolution.onGrid(masses, count, step), Method.GRID, 0);
    }
    return Convolution.onBins(masses, progress);
  }
}
