package org.residua.core.plan;

import org.residua.core.law.Family;

/**
 * A {@link Family} that a plan can assume, with the shapes for which its integrals are accurate.
 */
public enum LifetimeFamily {
  /** S(t) = exp(−(t/scale)^shape). */
  WEIBULL(Family.WEIBULL, 0.1, 200),
  /** The logarithm is normal, with mean log(scale) and standard deviation shape. */
  LOGNORMAL(Family.LOGNORMAL, 0.005, 10),
  /** The mean is shape · scale. */
  GAMMA(Family.GAMMA, 0.1, 1000),
  /** The mean is the scale. */
  EXPONENTIAL(Family.EXPONENTIAL, 1, 1);

  private final Family family;
  private final double smallestShape;
  private final double largestShape;

  LifetimeFamily(Family family, double smallestShape, double largestShape) {
    this.family = family;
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

  Family family() {
    return family;
  }
}
