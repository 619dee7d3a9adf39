package org.residua.core.plan;

import org.residua.core.law.Law;

/** An assumed {@link Law} of lifetimes, among those for which a plan's integrals are accurate. */
public record LifetimeLaw(LifetimeFamily family, double shape, double scale) {
  /** Checks the shape against the family, and that the scale is finite and positive. */
  public LifetimeLaw {
    if (!family.allows(shape) || !(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "No " + family + " law has shape " + shape + " and scale " + scale);
    }
  }

  /** Λ(t) = −log S(t). */
  public double cumulativeHazard(double age) {
    return law().cumulativeHazard(age);
  }

  /** S(t). */
  public double survival(double age) {
    return law().survival(age);
  }

  /** F(t) = 1 − S(t). */
  public double failed(double age) {
    return law().failed(age);
  }

  /** The age by which that share has failed. */
  public double quantile(double probability) {
    return law().quantile(probability);
  }

  /** The mean lifetime. */
  public double mean() {
    return law().mean();
  }

  Law law() {
    return new Law(family.family(), shape, scale);
  }
}
