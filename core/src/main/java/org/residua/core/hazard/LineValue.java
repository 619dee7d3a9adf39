package org.residua.core.hazard;

/** Adds up the value, at one place, of the straight line that fits the hazard in a window. */
final class LineValue {
  /** A value this many standard errors below 0 is no chance. */
  private static final double CLEARLY = 2;

  private final double level;
  private final double tilt;
  private double value;
  private double variance;

  /** Takes the place in reaches from the window's middle. */
  LineValue(Moments window, double reach, double place) {
    double determinant = window.mass() * window.second() - window.first() * window.first();
    level = (window.second() - window.first() * place) / determinant / reach;
    tilt = (window.mass() * place - window.first()) / determinant / reach;
  }

  /** Adds a step of the cumulative hazard, with the means of K(u) and u K(u) over it. */
  void add(double rise, Moments weights, double relativeVariance) {
    double added = rise * (level * weights.mass() + tilt * weights.first());
    value += added;
    variance += added * added * relativeVariance;
  }

  /** The weight of a step in the window's middle, over the kernel's height there. */
  double level() {
    return level;
  }

  double value() {
    return value;
  }

  double variance() {
    return variance;
  }

  boolean isNegative() {
    return value < -CLEARLY * Math.sqrt(variance);
  }
}
