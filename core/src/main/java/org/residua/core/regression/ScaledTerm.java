package org.residua.core.regression;

/**
 * A term as the fits see it: less its mean, over half its range. So neither a covariate's unit nor
 * its offset reaches the arithmetic.
 *
 * @param scale 0 for a constant, whose values are then all 0
 */
public record ScaledTerm(double[] values, double centre, double scale) {
  /** Values this close, relative to their size, differ only by floating-point rounding. */
  private static final double ROUNDING = 1e-15;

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
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double mean = 0;
    double share = 1.0 / values.length;
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
      mean += share * value;
    }
    double centre = Math.max(least, Math.min(most, mean));
    double scale = most / 2 - least / 2;
    boolean varies = scale > Math.max(Double.MIN_NORMAL, ROUNDING * Math.abs(centre));
    double factor = varies ? 1 / scale : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - centre) * factor;
    }
    return new ScaledTerm(values, centre, varies ? scale : 0);
  }
}
