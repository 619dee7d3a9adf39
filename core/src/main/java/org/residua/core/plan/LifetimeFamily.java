package org.residua.core.plan;

/** A family of lifetime laws, with the shapes for which its integrals are accurate. */
public enum LifetimeFamily {
  /** S(t) = exp(−(t/scale)^shape). */
  WEIBULL(0.1, 200),
  /** The logarithm is normal, with mean log(scale) and standard deviation shape. */
  LOGNORMAL(0.005, 10),
  /** The mean is shape · scale. */
  GAMMA(0.1, 1000),
  /** The mean is the scale. */
  EXPONENTIAL(1, 1);

  private final double smallestShape;
  private final double largestShape;

  LifetimeFamily(double smallestShape, double largestShape) {
    this.smallestShape = smallestShape;
    this.largestShape = largestShape;
  }

  /** The smallest shape allowed. */
  public double smallestShape() {
    return smallestShape;
  }

  /** The largest shape allowed. */
  public double largestShape() {
    return largestShape;
  }

  /** Whether the shape lies in the allowed range. */
  public boolean allows(double shape) {
    return shape >= smallestShape && shape <= largestShape;
  }
}
