package org.residua.core.law;

/**
 * A family of lifetime laws. In each, log T = location + error (for the normal law, T itself), and
 * the error's law depends on one number, the spread. Users know the same two as scale and shape.
 */
public enum Family {
  /** S(t) = exp(−(t/scale)^shape). The spread is 1/shape. */
  WEIBULL("Weibull"),
  /** log T is normal, with mean log(scale) and standard deviation shape, which is the spread. */
  LOGNORMAL("lognormal"),
  /** S(t) = 1/(1 + (t/scale)^shape). The spread is 1/shape. */
  LOGLOGISTIC("log-logistic"),
  /** The Weibull law of shape 1. */
  EXPONENTIAL("exponential"),
  /** The mean is shape · scale, and its logarithm the location. The spread is 1/√shape. */
  GAMMA("gamma"),
  /** The scale is the mean and the shape the standard deviation. It reaches below age 0. */
  NORMAL("normal");

  private final String label;

  Family(String label) {
    this.label = label;
  }

  /** The name as it stands inside a sentence. */
  public String label() {
    return label;
  }

  /** Whether the location is that of log T; otherwise it is that of T. */
  public boolean isLogarithmic() {
    return this != NORMAL;
  }

  /** Whether the family has a shape to estimate. */
  public boolean hasShape() {
    return this != EXPONENTIAL;
  }

  /** The logarithm of the spread that goes with a shape. */
  public double logSpread(double shape) {
    return Math.log(shape) / shapePower();
  }

  /** The shape that goes with the logarithm of a spread. */
  public double shape(double logSpread) {
    return Math.exp(shapePower() * logSpread);
  }

  /** The shape is the spread to this power. */
  public double shapePower() {
    return switch (this) {
      case WEIBULL, LOGLOGISTIC, EXPONENTIAL -> -1;
      case LOGNORMAL, NORMAL -> 1;
      case GAMMA -> -2;
    };
  }

  /** An age on the axis of the location. */
  public double position(double age) {
    return isLogarithmic() ? Math.log(age) : age;
  }

  /** The inverse of {@link #position}. */
  public double age(double position) {
    return isLogarithmic() ? Math.exp(position) : position;
  }

  /** The law of the error at that spread. */
  public ErrorLaw errors(double logSpread) {
    return switch (this) {
      case WEIBULL, EXPONENTIAL -> new ExtremeValueErrors(logSpread);
      case LOGNORMAL, NORMAL -> new NormalErrors(logSpread);
      case LOGLOGISTIC -> new LogisticErrors(logSpread);
      case GAMMA -> new GammaErrors(logSpread);
    };
  }
}
