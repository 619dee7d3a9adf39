package org.residua.core.predict;

import org.residua.core.period.RiskRows;

/**
 * One stratum's baseline hazard in a proportional hazards model, row by row in order of time. Rows
 * without failures may be left out. The arrays are kept, and not copied.
 *
 * @param start the first age that the data cover
 * @param end the last
 * @param hazards the increments for a unit whose terms are 0; infinite where all units fail
 * @param variances theirs, were the coefficients known
 * @param drifts for each term and row, how the increment falls as the coefficient rises
 * @param atRisk the number of units, whatever their risks
 * @param censored the units censored at the row's own time
 * @param merged whether a row holds all failures since the row before
 */
@SuppressWarnings("ArrayRecordComponent")
public record Baseline(
    double start,
    double end,
    double[] times,
    double[] failures,
    double[] hazards,
    double[] variances,
    double[][] drifts,
    double[] atRisk,
    double[] censored,
    boolean merged) {

  RiskRows rows() {
    return new RiskRows(start, times, atRisk, failures, censored);
  }
}
