package org.residua.core.causes;

import org.residua.core.StandardNormal;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/** Pointwise limits for the incidences of one sample, also before a cause's first failure. */
public final class IncidenceLimits {
  private final double criticalValue;
  private final double logTail;
  private final double[] followed;

  /** Limits at confidence 1 − significanceLevel for the causes that share this curve. */
  public IncidenceLimits(SurvivalCurve survival, double significanceLevel) {
    criticalValue = StandardNormal.criticalValue(significanceLevel);
    logTail = Math.log(significanceLevel / 2);
    followed = new double[survival.table().size()];
    double fewest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < followed.length; row++) {
      fewest = Math.min(fewest, survival.table().atRisk(row) / survival.survival(row - 1));
      followed[row] = fewest;
    }
  }

  /**
   * The limits at an index of the risk table. Before the cause's first failure they are the exact
   * binomial ones for none among Y/S(t−) units, the size of an uncensored sample that would leave
   * as many at risk, taken where it was smallest so far.
   */
  public Limits at(CumulativeIncidence cause, int row) {
    int step = cause.stepAt(row);
    if (cause.incidence(step) > 0) {
      return cause.limits(step, criticalValue);
    }
    return new Limits(0, -Math.expm1(logTail / followed[Math.max(0, row)]));
  }
}
