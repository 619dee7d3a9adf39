package org.residua.core.mrl;

import org.residua.core.RiskTable;

/**
 * The exponential laws whose mean residual life stays inside a band (Hall and Wellner, section 6).
 *
 * <p>For a sample followed to its last failure that is a constant, the mean θ. Where censoring or
 * tau cuts the curve short, an exponential law gives θ(1 − exp(−(end − x)/θ)) instead, and asking
 * for a constant would reject it wrongly. Both rise with θ and fall more slowly than the band does,
 * so only the band's corners need checking.
 *
 * @param lowestMean the smallest θ that stays above the lower limits
 * @param highestMean the largest θ that stays below the upper limits; infinite if all do
 */
public record ExponentialFit(double lowestMean, double highestMean) {
  /** Sparse passes come close to the extremes first, so that the full pass seldom has to solve. */
  private static final int[] STRIDES = {16_384, 128, 1};

  private static final int HALVINGS = 60;

  /** The range of means that the band allows. */
  public static ExponentialFit inside(MeanResidualLifeBand band) {
    return inside(band, 0);
  }

  /** The same if every limit is moved outwards by the slack. */
  public static ExponentialFit inside(MeanResidualLifeBand band, double slack) {
    MeanResidualLife curve = band.curve();
    RiskTable table = curve.table();
    boolean cutShort = curve.isRestricted() || table.totalEvents() < table.units();
    double limit = cutShort ? curve.end() : Double.POSITIVE_INFINITY;
    int last = band.lastIndex();
    double lowest = 0;
    double highest = Double.POSITIVE_INFINITY;
    for (int stride : STRIDES) {
      for (int index = table.indexAt(curve.start()); index <= last; index += stride) {
        double from = curve.from(index);
        double lower = band.at(index, from).lower() - slack;
        if (restrictedMean(lowest, limit - from) < lower) {
          lowest = meanFor(lower, limit - from);
        }
        double until = Math.min(curve.until(index), band.end());
        double upper = band.at(index, until).upper() + slack;
        if (restrictedMean(highest, limit - until) > upper) {
          highest = meanFor(upper, limit - until);
        }
      }
    }
    return new ExponentialFit(lowest, highest);
  }

  /** Whether any exponential law fits. */
  public boolean isTenable() {
    return lowestMean <= highestMean;
  }

  /** The mean of min(lifetime, span) for an exponential lifetime. */
  private static double restrictedMean(double mean, double span) {
    if (mean == 0 || Double.isInfinite(mean) || Double.isInfinite(span)) {
      return Math.min(mean, span);
    }
    return -mean * Math.expm1(-span / mean);
  }

  /** The inverse of {@link #restrictedMean}, by bisection on span/θ, which is below span/value. */
  private static double meanFor(double value, double span) {
    if (Double.isInfinite(span)) {
      return value;
    }
    double low = 0;
    double high = span / value;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (restrictedMean(span / middle, span) > value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return span / high;
  }
}
