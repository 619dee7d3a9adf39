package org.residua.core.predict;

import java.util.Optional;
import org.residua.core.period.Periods;
import org.residua.core.predict.TabulatedCurve.Reach;
import org.residua.core.regression.Profile;

/**
 * What a curve or a fitted model says of working units over one horizon. What it cannot say is NaN.
 * Safe for several threads.
 */
public interface Predictor {
  /** The units that a predictor covers. */
  interface Covered {
    /** Their failures within the horizon. */
    Forecast forecast();

    /** Their failures within a shorter span, for a plot: from a sample, if the rows are many. */
    Forecast sketch(double span);

    /** Those whose prediction is known to rest on fewer than {@link Fleet#FEW_AT_RISK} units. */
    default long thinlySupportedUnits() {
      return 0;
    }
  }

  /** Whether it covers the unit's ages up to the horizon. */
  Reach reach(Profile unit, double age);

  /** Whether it does so only by going outside the ages of its data. */
  boolean extrapolates(Profile unit, double age);

  /** The first age of the data behind such units. */
  double start(Profile unit);

  /** The last one. */
  double end(Profile unit);

  /** Whether units can outlive the ages that it covers, so that a mean understates. */
  boolean isRestricted();

  /** The probability of failing within the horizon. */
  double failureProbability(Profile unit, double age);

  /** The mean further life, counting none beyond the ages that it covers. */
  double meanRemainingLife(Profile unit, double age);

  /** The further time within which half of such units fail. */
  double medianRemainingLife(Profile unit, double age);

  /** The periods over which it spreads failures, if they were recorded by period. */
  Optional<Periods> periods();

  /** Takes those of the units that it covers. */
  Covered cover(InService units);
}
