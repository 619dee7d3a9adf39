package org.residua.core.regression;

import org.residua.core.Tasks;

/**
 * A term as the fits see it: less its mean, over half its range. So neither a covariate's unit nor
 * its offset reaches the arithmetic.
 *
 * @param scale 0 for a constant, whose values are then all 0
 */
public record ScaledTerm(double[] values, double centre, double scale) {
  /** Values this close, relative to their size, differ only by floating-point rounding. */
  private static final double ROUNDING = 1e-15;

  /** Java compiles a short loop that is called often sooner than one long loop. */
  private static final int BLOCK = 1024;

  /** Every term of a design, in the order of those rows. */
  public static ScaledTerm[] of(Design design, int[] rows) {
    ScaledTerm[] terms = new ScaledTerm[design.terms()];
    Tasks.run(
        terms.length,
        (long) terms.length * rows.length,
        term -> terms[term] = scaled(design.column(term, rows)));
    return terms;
  }

  /** Whether all rows have the same value. */
  public boolean isConstant() {
    return scale == 0;
  }

  private static ScaledTerm scaled(double[] values) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double mean = 0;
    for (int from = 0; from < values.length; from += BLOCK) {
      mean += survey(values, from, range);
    }
    double centre = Math.max(range[0], Math.min(range[1], mean));
    double scale = range[1] / 2 - range[0] / 2;
    boolean varies = scale > Math.max(Double.MIN_NORMAL, ROUNDING * Math.abs(centre));
    for (int from = 0; from < values.length; from += BLOCK) {
      rescale(values, from, centre, varies ? 1 / scale : 0);
    }
    return new ScaledTerm(values, centre, varies ? scale : 0);
  }

  /** Widens the range to hold a block, and returns the block's part of the mean. */
  private static double survey(double[] values, int from, double[] range) {
    double share = 1.0 / values.length;
    double mean = 0;
    for (int i = from, to = Math.min(values.length, from + BLOCK); i < to; i++) {
      mean += share * values[i];
      if (values[i] < range[0] || values[i] > range[1]) {
        range[0] = Math.min(range[0], values[i]);
        range[1] = Math.max(range[1], values[i]);
      }
    }
    return mean;
  }

  private static void rescale(double[] values, int from, double centre, double factor) {
    for (int i = from, to = Math.min(values.length, from + BLOCK); i < to; i++) {
      values[i] = (values[i] - centre) * factor;
    }
  }
}
