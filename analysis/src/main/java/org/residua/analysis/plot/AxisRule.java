package org.residua.analysis.plot;

/**
 * How an axis follows from what is drawn.
 *
 * @param fixedMin the lower end as a value; NaN if it follows the data
 * @param fixedMax the upper end likewise
 */
record AxisRule(Scale scale, double fixedMin, double fixedMax) {
  static final AxisRule FREE = new AxisRule(Scale.LINEAR, Double.NaN, Double.NaN);

  AxisRule on(Scale other) {
    return new AxisRule(other, fixedMin, fixedMax);
  }

  AxisRule between(double min, double max) {
    return new AxisRule(scale, min, max);
  }
}
