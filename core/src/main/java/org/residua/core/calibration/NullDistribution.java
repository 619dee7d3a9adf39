package org.residua.core.calibration;

import java.util.Arrays;

/** An observed statistic, and its values in samples simulated without ageing. Immutable. */
public final class NullDistribution {
  /** Values this close, relative to the largest, differ only by floating-point rounding. */
  private static final double TIE_TOLERANCE = 1e-11;

  private final double observed;
  private final double[] simulated;
  private final double tolerance;

  /** Takes over the array. */
  NullDistribution(double observed, double[] simulated) {
    this.observed = observed;
    this.simulated = simulated;
    tolerance =
        TIE_TOLERANCE
            * Arrays.stream(simulated).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  /**
   * The p-value against small values: the share of all values, the observed one included, that are
   * no larger than it. A sample that has no statistic counts among them, which is the safe side.
   */
  public double lowerTail() {
    return shareWithout(Arrays.stream(simulated).filter(v -> v > observed + tolerance).count());
  }

  /** The p-value against large values. */
  public double upperTail() {
    return shareWithout(Arrays.stream(simulated).filter(v -> v < observed - tolerance).count());
  }

  /** The number of simulated values. */
  public int size() {
    return simulated.length;
  }

  /** The statistic of the data, as they were tabulated for the simulation. */
  public double observed() {
    return observed;
  }

  /** The observed statistic less the median of the simulated ones; NaN if they have none. */
  public double departure() {
    double[] values = valuesAgainst(0);
    return values.length == 0 ? Double.NaN : -values[values.length / 2];
  }

  /**
   * The simulated values in ascending order, placed against the statistic as it is reported. Where
   * the data were binned for the simulation, all move by what binning did to the observed one.
   */
  public double[] valuesAgainst(double reported) {
    double shift = reported - observed;
    return Arrays.stream(simulated).map(v -> v + shift).filter(Double::isFinite).sorted().toArray();
  }

  private double shareWithout(long milder) {
    return (simulated.length + 1.0 - milder) / (simulated.length + 1);
  }
}
