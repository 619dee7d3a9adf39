package org.residua.core.fit;

/**
 * The test of whether a fitted law agrees with the nonparametric curve.
 *
 * @param pValue NaN if the data allow no test
 * @param resamples how many simulated samples it took; 0 if none was needed
 */
public record FitTest(double pValue, Method method, int resamples) {
  /** There are too few failures, or too few distinct ages, to test a law. */
  public static final FitTest NONE = new FitTest(Double.NaN, Method.NONE, 0);

  /** Where the p-value comes from. */
  public enum Method {
    /** There is none. */
    NONE,
    /** Samples simulated from the fitted law, with the data's censoring, entry and rounding. */
    BOOTSTRAP,
    /** The distance's limiting law, a weighted sum of χ² variables. */
    LARGE_SAMPLE
  }

  static FitTest inTheLimit(double pValue) {
    return Double.isNaN(pValue) ? NONE : new FitTest(pValue, Method.LARGE_SAMPLE, 0);
  }
}
