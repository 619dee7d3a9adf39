package org.residua.core.fit;

import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Ties;
import org.residua.core.law.Family;

/** What one pass tells of a sample, and the kinds of sample whose likelihood has no maximum. */
public final class Census {
  private final long units;
  private long failures;
  private long exactFailures;
  private long failuresAtZero;
  private boolean anyExposure;
  private double youngest = Double.POSITIVE_INFINITY;
  private double oldest;
  private double latestWorking;
  private double earliestFailed = Double.POSITIVE_INFINITY;

  Census(Observations sample) {
    units = sample.units();
    for (int row = 0; row < sample.size(); row++) {
      count(sample.entry(row), sample.lower(row), sample.upper(row), sample.count(row));
    }
  }

  /** The number of units. */
  public long units() {
    return units;
  }

  /** The number of units that failed, at a known age or not. */
  public long failures() {
    return failures;
  }

  /** The earliest age at which any unit was under observation. */
  public double youngest() {
    return youngest;
  }

  /** The largest age that any unit was seen to reach, or to have failed by. */
  public double oldest() {
    return oldest;
  }

  /** The earliest age by which a unit is known to have failed; infinite if none has. */
  public double firstFailure() {
    return earliestFailed;
  }

  /** Whether any unit was seen working after it had come under observation. */
  boolean hasExposure() {
    return anyExposure;
  }

  /**
   * Refuses a sample that shows by its kind that it has no maximum.
   *
   * @throws NotEstimableException naming the cause
   */
  void requireMaximum(Family family, boolean shapeIsFree) {
    if (failures == 0) {
      throw new NotEstimableException("No unit has failed, so the likelihood has no maximum.");
    }
    if (failuresAtZero > 0 && family.isLogarithmic() && family.hasShape()) {
      throw new NotEstimableException(
          "A failure at exactly age 0 leaves the likelihood without a maximum. Leave out units"
              + " that never worked, or give such a failure as an interval from 0 to the age by"
              + " which it was found.");
    }
    if (!anyExposure) {
      throw new NotEstimableException(
          "No unit was ever seen working: all had failed before the first look (left-censored), so"
              + " the likelihood has no maximum.");
    }
    if (shapeIsFree && failures == 1) {
      throw new NotEstimableException("One failure cannot determine both a shape and a scale.");
    }
    if (shapeIsFree && !Ties.before(earliestFailed, latestWorking)) {
      throw new NotEstimableException(
          exactFailures == failures
              ? "All failures are tied at one age and no unit outlived it, so the likelihood has no"
                  + " maximum."
              : "All failures may have been at one age that no unit outlived, so the intervals do"
                  + " not determine a shape and the likelihood has no maximum.");
    }
  }

  private void count(double entry, double lower, double upper, long count) {
    anyExposure |= lower > entry;
    if (entry < youngest) {
      youngest = entry;
    }
    if (lower > latestWorking) {
      latestWorking = lower;
    }
    double end = lower;
    if (upper < Double.POSITIVE_INFINITY) {
      end = upper;
      failures += count;
      exactFailures += lower == upper ? count : 0;
      failuresAtZero += upper == 0 ? count : 0;
      if (upper < earliestFailed) {
        earliestFailed = upper;
      }
    }
    if (end > oldest) {
      oldest = end;
    }
  }
}
