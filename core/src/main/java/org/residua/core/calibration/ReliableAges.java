package org.residua.core.calibration;

/**
 * How far a product-limit curve is worth testing. Under censoring the last few units at risk can
 * outweigh all the others. So the curve ends at τ, the last time at which the average failure rate
 * F/A is known nearly as precisely as at any, where A is the area under S. At a constant rate that
 * precision is in proportion to A²/∫ S²/Y dt. Without censoring it only grows, and τ is the largest
 * time.
 */
public final class ReliableAges {
  /** The share of the best precision that τ must keep, less a margin for rounding errors. */
  private static final double PRECISION_KEPT = 0.8 - 1e-9;

  private ReliableAges() {}

  /** The row of τ. It lies neither before the second failure nor after S has reached 0. */
  public static int lastRow(SampleTable sample) {
    double survival = 1;
    double area = 0;
    double variance = 0;
    double best = 0;
    long earlierFailures = 0;
    int last = 0;
    for (int row = 0; row < sample.size() && survival > 0; row++) {
      double perUnit = survival / sample.atRisk(row);
      double added = survival * sample.duration(row);
      area += added;
      variance += added * perUnit;
      double precision = variance > 0 ? area * area / variance : 0;
      best = Math.max(best, precision);
      if (precision >= PRECISION_KEPT * best
          || (earlierFailures < Calibration.FEWEST_FAILURES && sample.events(row) > 0)) {
        last = row;
      }
      earlierFailures += sample.events(row);
      survival = perUnit * (sample.atRisk(row) - sample.events(row));
    }
    return last;
  }
}
