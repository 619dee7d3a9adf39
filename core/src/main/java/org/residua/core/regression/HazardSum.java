package org.residua.core.regression;

/** The expected failures of a fleet under a {@link HazardModel}, added up unit by unit. */
public interface HazardSum {
  /** Adds like units that work at {@code from}, and returns each one's risk of failing by to. */
  double add(double count, Profile unit, double from, double to);

  /** The variance of the expected total that comes from the fit, by the delta method. */
  double variance();

  /** The rise of the expected total had one more failure been observed; 0 if not needed. */
  default double leverage() {
    return 0;
  }
}
