package org.residua.core.ageing;

import org.residua.core.RiskTable;
import org.residua.core.calibration.ReliableAges;
import org.residua.core.calibration.SampleTable;

/**
 * The scaled total-time-on-test curve of the product-limit estimate: A(t)/A(τ) against F(t)/F(τ),
 * where A is the area under S from the earliest entry. Exponential lifetimes have A = μF, so they
 * give the diagonal wherever the curve ends.
 *
 * <p>It has a point at each failure time up to τ, the end of the {@link ReliableAges}, and one at
 * τ.
 */
public final class TotalTimeCurve {
  private int size;
  private long failures;
  private double span;
  private double[] times = {};
  private double[] failed = {};
  private double[] firstFailed = {};
  private double[] areas = {};

  TotalTimeCurve() {}

  /** The curve of a sample. It has no points without a failure, or without time on test. */
  public static TotalTimeCurve of(RiskTable table) {
    return new TotalTimeCurve().fill(SampleTable.of(table));
  }

  /** The number of points, the start at (0, 0) not counted. */
  public int size() {
    return size;
  }

  /** The age at which the curve ends; NaN if it has no points. */
  public double tau() {
    return size == 0 ? Double.NaN : times[size - 1];
  }

  /** The number of failures up to τ. */
  public long failures() {
    return failures;
  }

  /** A point's age. */
  public double time(int index) {
    return times[index];
  }

  /** F at that age. */
  public double failureProbability(int index) {
    return failed[index];
  }

  /** A at that age: the time on test for each unit that started. */
  public double totalTime(int index) {
    return areas[index] * span;
  }

  /** F(t)/F(τ). */
  public double shareFailed(int index) {
    return failed[index] / failed[size - 1];
  }

  /**
   * The same after only the first of the failures tied at that age. The curve rises until there,
   * and runs level over the others, which add no time on test.
   */
  public double shareAtFirstFailure(int index) {
    return firstFailed[index] / failed[size - 1];
  }

  /** A(t)/A(τ). */
  public double scaledTotalTime(int index) {
    return areas[index] / areas[size - 1];
  }

  /** The statistic of a kind of ageing, along straight lines between the points; NaN if none. */
  public double statistic(AgeingClass ageing) {
    if (size == 0) {
      return Double.NaN;
    }
    double contrast = 0;
    double weight = 0;
    double from = 0;
    double area = 0;
    for (int index = 0; index < size; index++) {
      double to = firstFailed[index] / failed[size - 1];
      contrast += (areas[index] - area) * ageing.meanContrast(from, to);
      weight += (areas[index] - area) * ageing.meanWeight(from, to);
      from = failed[index] / failed[size - 1];
      area = areas[index];
    }
    // The weight is 0 only if all time on test comes after the last failure.
    return weight > 0 ? contrast / weight : -1;
  }

  /** Refills the curve in place. Areas are in units of the span of the times, so none overflows. */
  TotalTimeCurve fill(SampleTable sample) {
    size = 0;
    failures = 0;
    if (sample.failures() == 0) {
      return this;
    }
    if (times.length < sample.size()) {
      times = new double[sample.size() + 64];
      failed = new double[times.length];
      firstFailed = new double[times.length];
      areas = new double[times.length];
    }
    span = sample.span();
    int last = ReliableAges.lastRow(sample);
    double survival = 1;
    double probability = 0;
    double area = 0;
    for (int row = 0; row <= last; row++) {
      area += survival * sample.duration(row);
      long events = sample.events(row);
      if (events > 0 || row == last) {
        double perUnit = survival / sample.atRisk(row);
        firstFailed[size] = probability + (events > 0 ? perUnit : 0);
        survival = perUnit * (sample.atRisk(row) - events);
        probability = survival > 0 ? probability + perUnit * events : 1;
        times[size] = sample.time(row);
        failed[size] = probability;
        areas[size++] = area;
        failures += events;
      }
    }
    if (!(area > 0)) {
      size = 0;
    }
    return this;
  }
}
