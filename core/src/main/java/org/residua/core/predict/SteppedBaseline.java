package org.residua.core.predict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.residua.core.period.SteppedHazard;

/**
 * A baseline under one reading of its ages. Stretch j runs from the end of step j − 1 to the end of
 * step j, and the last one from there to the end of the data.
 */
final class SteppedBaseline {
  private final Baseline baseline;
  private final SteppedHazard steps;
  private final double[] oneFailure;
  private volatile @Nullable RemainingLife remainingLife;

  SteppedBaseline(Baseline baseline, SteppedHazard steps) {
    this.baseline = baseline;
    this.steps = steps;
    oneFailure = new double[steps.size() + 1];
    Arrays.setAll(oneFailure, this::riseForOneFailure);
  }

  SteppedHazard steps() {
    return steps;
  }

  double meanRemainingLife(double age, double risk) {
    RemainingLife own = remainingLife;
    if (own == null) {
      own = new RemainingLife(steps);
      remainingLife = own;
    }
    return own.at(age, risk);
  }

  /** The variance of a step, were the coefficients known. */
  double variance(int step) {
    int row = steps.row(step);
    return isFatal(step)
        ? steps.rise(step) * steps.rise(step) / baseline.failures()[row]
        : baseline.variances()[row] * factor(step) * factor(step);
  }

  /** How a step falls as a coefficient rises. */
  double drift(int term, int step) {
    return baseline.drifts()[term][steps.row(step)] * factor(step);
  }

  /** What one further failure in a stretch would add to the hazard. */
  double oneFailure(int stretch) {
    return oneFailure[stretch];
  }

  double length(int stretch) {
    return (stretch == steps.size() ? Math.max(edge(stretch), steps.end()) : steps.to(stretch))
        - edge(stretch);
  }

  /** How far into a stretch an age lies. */
  double share(int stretch, double age) {
    double length = length(stretch);
    return length > 0 ? Math.max(0, Math.min(1, (age - edge(stretch)) / length)) : 0;
  }

  /** The length of the period over which a failure in that stretch would be spread. */
  double period(int stretch) {
    int step = Math.min(stretch, steps.size() - 1);
    return step < 0 ? 0 : steps.to(step) - steps.from(step);
  }

  private double edge(int stretch) {
    return stretch == 0 ? steps.start() : steps.to(stretch - 1);
  }

  private boolean isFatal(int step) {
    return steps.endsAll() && step == steps.size() - 1;
  }

  private double factor(int step) {
    return steps.rise(step) == 0 ? 0 : steps.rise(step) / baseline.hazards()[steps.row(step)];
  }

  /** The mean of 1/Y over the stretch, with Y weighted by the risks as at the nearest failure. */
  private double riseForOneFailure(int stretch) {
    if (steps.size() == 0) {
      return baseline.times().length == 0 ? 1 : 1 / baseline.atRisk()[baseline.times().length - 1];
    }
    int first = stretch == 0 ? 0 : steps.row(stretch - 1) + 1;
    int last = stretch == steps.size() ? baseline.times().length - 1 : steps.row(stretch);
    double sum = 0;
    double length = 0;
    for (int row = first; row <= last; row++) {
      double piece = baseline.times()[row] - (row == 0 ? steps.start() : baseline.times()[row - 1]);
      // Entries on the grid are at risk for a whole period. Others may have come at the last
      // moment.
      boolean allTheWay = row == 0 || piece < 1.5 * period(stretch);
      double atRisk = baseline.atRisk()[row];
      sum += piece / (allTheWay ? atRisk : Math.min(atRisk, leftAfter(row - 1)));
      length += piece;
    }
    int nearest = Math.min(stretch, steps.size() - 1);
    int row = steps.row(nearest);
    double weight = steps.rise(nearest) * baseline.atRisk()[row] / baseline.failures()[row];
    return weight * (length > 0 ? sum / length : 1 / leftAfter(row));
  }

  private double leftAfter(int row) {
    return Math.max(
        1, baseline.atRisk()[row] - baseline.failures()[row] - baseline.censored()[row]);
  }
}
