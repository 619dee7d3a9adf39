package org.residua.core.calibration;

/** How a true age became the recorded multiple of the resolution. */
public enum Rounding {
  /** To the nearest multiple. */
  NEAREST(0.5),
  /**
   * To the next multiple: the first period counts as 1, as when failures are found on inspection.
   */
  UP(1),
  /** To the last multiple passed: the first period counts as 0, as with completed years. */
  DOWN(0);

  private final double reachBack;

  Rounding(double reachBack) {
    this.reachBack = reachBack;
  }

  /** How many steps before a recorded time the true age can lie. */
  public double reachBack() {
    return reachBack;
  }
}
