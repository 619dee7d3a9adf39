package org.residua.analysis.plot;

import org.residua.core.StandardNormal;

/**
 * How an axis places values. Callers give plain values, and ticks and hovering show them so. A
 * value that has no place, such as 0 on a log axis, is left out; as a limit it is open. Stored
 * plots hold these names.
 */
public enum Scale {
  /** Equal steps for equal differences. */
  LINEAR,
  /** Equal steps for equal ratios. */
  LOG,
  /** A share failed p at log(−log(1 − p)). Over log time, Weibull and exponential are straight. */
  WEIBULL,
  /** A share failed at its normal quantile: straight for the normal law, or the lognormal. */
  NORMAL,
  /** A share failed p at log(p / (1 − p)). Over log time, the log-logistic law is straight. */
  LOGISTIC,
  /** Degrees Celsius, spaced as the reciprocal of the absolute temperature; hotter lies right. */
  ARRHENIUS;

  private static final double FREEZING = 273.15;

  /** Makes Arrhenius positions of a size with those of the other scales. */
  private static final double KELVINS = 10_000;

  /** Where a value lies. Positions rise with the values. */
  double position(double value) {
    return switch (this) {
      case LINEAR -> value;
      case LOG -> Math.log(value);
      case WEIBULL -> Math.log(-Math.log1p(-value));
      case NORMAL -> value >= 0 && value <= 1 ? StandardNormal.quantile(value) : Double.NaN;
      case LOGISTIC -> Math.log(value / (1 - value));
      case ARRHENIUS -> value > -FREEZING ? -KELVINS / (value + FREEZING) : Double.NaN;
    };
  }

  /** The value at a position. The page has the same in scales.js. */
  double value(double position) {
    return switch (this) {
      case LINEAR -> position;
      case LOG -> Math.exp(position);
      case WEIBULL -> -Math.expm1(-Math.exp(position));
      case NORMAL -> StandardNormal.cumulative(position);
      case LOGISTIC -> 1 / (1 + Math.exp(-position));
      case ARRHENIUS -> -KELVINS / position - FREEZING;
    };
  }

  /** Whether values are shares, which are shown in percent. */
  boolean isShare() {
    return this == WEIBULL || this == NORMAL || this == LOGISTIC;
  }
}
