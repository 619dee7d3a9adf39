package org.residua.analysis.plot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleToLongFunction;

/**
 * A group's numbers at risk at every multiple of a power of ten along the axis. Ticks fall on that
 * grid at every zoom, so the numbers under them are exact although the data are no longer there.
 */
final class RiskCounts {
  private final int exponent;
  private final long firstCell;
  private final long[] counts;

  /** Takes over the counts; count i is at the time (firstCell + i) · 10^exponent. */
  RiskCounts(int exponent, long firstCell, long[] counts) {
    this.exponent = exponent;
    this.firstCell = firstCell;
    this.counts = counts;
  }

  /** Samples between one and ten thousand round times, which cover the axis. */
  static RiskCounts sample(DoubleToLongFunction countAtTime, Axis axis) {
    int exponent = (int) Math.floor(Math.log10(axis.span())) - 3;
    double cell = Math.pow(10, exponent);
    long first = (long) Math.floor(axis.min() / cell);
    long[] counts = new long[(int) ((long) Math.ceil(axis.max() / cell) - first + 1)];
    // In binary 3 · 0.1 lies beyond 0.3, where a unit that failed at 0.3 is no longer at risk.
    Arrays.setAll(
        counts,
        i -> countAtTime.applyAsLong(BigDecimal.valueOf(first + i, -exponent).doubleValue()));
    return new RiskCounts(exponent, first, counts);
  }

  int exponent() {
    return exponent;
  }

  long firstCell() {
    return firstCell;
  }

  long[] counts() {
    return counts.clone();
  }

  long largest() {
    return Arrays.stream(counts).max().orElse(0);
  }

  /** The number at risk at a tick of the axis. */
  long at(double tick) {
    return counts[(int) (Math.round(tick / Math.pow(10, exponent)) - firstCell)];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RiskCounts risk
        && exponent == risk.exponent
        && firstCell == risk.firstCell
        && Arrays.equals(counts, risk.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }
}
