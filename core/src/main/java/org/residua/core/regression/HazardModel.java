package org.residua.core.regression;

import java.util.List;

/** A fitted model, as forecasts need it: the hazard of a unit with given covariates. */
public interface HazardModel {
  /** The cumulative hazard H over (from, to]. A unit alive at from fails with 1 − exp(−H). */
  double hazard(Profile unit, double from, double to);

  /** The age by which that much hazard has built up after {@code from}; NaN if it never does. */
  double ageAt(Profile unit, double from, double hazard);

  /** The mean life left at an age; NaN if it is infinite. */
  double meanRemainingLife(Profile unit, double age);

  /** The first age that the stratum's data cover. */
  double firstAge(int stratum);

  /** The last age that the stratum's data cover. */
  double lastAge(int stratum);

  /** Whether the model also speaks of ages that its data do not cover. */
  boolean extrapolates();

  /** The same fit under other readings of rounded ages. */
  default List<HazardModel> alternatives() {
    return List.of();
  }

  /** Starts an empty total. */
  HazardSum sum();
}
