package org.residua.core.survival;

/** A lower and an upper confidence limit. One that cannot be estimated is NaN. */
public record Limits(double lower, double upper) {
  /** Neither limit can be estimated. */
  public static final Limits MISSING = new Limits(Double.NaN, Double.NaN);
}
