package org.residua.core.predict;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import org.residua.core.period.SteppedHazard;
import org.residua.core.regression.HazardSum;
import org.residua.core.regression.Profile;

/**
 * A fleet's total under proportional hazards, with its variance by the delta method:
 *
 * <p>Σⱼ Wⱼ² var(ΔHⱼ) + gᵀ cov(β) g. Here Wⱼ = Σ r (1 − p) over the units whose window holds step j,
 * and g = Σ r (1 − p) H x − Σⱼ Wⱼ x̄ⱼ ΔHⱼ is the total's gradient in β.
 */
final class ProportionalSum implements HazardSum {
  /** For a stratum's steps W, and for its stretches the fleet's risk that is spent in them. */
  private record Windows(SteppedBaseline stratum, WindowTotals steps, WindowTotals stretches) {
    Windows(SteppedBaseline stratum) {
      this(
          stratum,
          new WindowTotals(stratum.steps().size()),
          new WindowTotals(stratum.steps().size() + 1));
    }
  }

  private final ProportionalHazards model;
  private final double[][] covariance;
  private final double[] ownGradient;
  private final Map<Integer, Windows> byStratum = new TreeMap<>();
  private double longestWindow;

  ProportionalSum(ProportionalHazards model, double[][] covariance) {
    this.model = model;
    this.covariance = covariance;
    ownGradient = new double[covariance.length];
  }

  @Override
  public double add(double count, Profile unit, double from, double to) {
    Windows windows = byStratum.computeIfAbsent(unit.stratum(), i -> new Windows(model.stratum(i)));
    SteppedBaseline stratum = windows.stratum();
    SteppedHazard steps = stratum.steps();
    int first = steps.completed(from);
    int last = steps.completed(to);
    double firstShare = steps.share(first, from);
    double lastShare = steps.share(last, to);
    double risk = model.risk(unit);
    double hazard = steps.cumulative(last, lastShare) - steps.cumulative(first, firstShare);
    double probability = hazard == 0 ? 0 : -Math.expm1(-risk * hazard);
    if (probability < 1) {
      double weight = count * risk * (1 - probability);
      windows.steps().add(weight, first, firstShare, last, lastShare);
      for (int term = 0; term < ownGradient.length; term++) {
        ownGradient[term] += weight * hazard * unit.terms()[term];
      }
    }
    // A unit that is all but sure to fail cannot add more than itself, however high its risk.
    double exposed = count * risk * (1 - probability / 2);
    exposed = Math.min(exposed, count / stratum.oneFailure(first));
    windows
        .stretches()
        .add(exposed, first, stratum.share(first, from), last, stratum.share(last, to));
    longestWindow = Math.max(longestWindow, to - from);
    return probability;
  }

  @Override
  public double variance() {
    double[] gradient = ownGradient.clone();
    double variance = 0;
    for (Windows windows : byStratum.values()) {
      double[] weights = windows.steps().totals();
      for (int step = 0; step < weights.length; step++) {
        variance += weights[step] * weights[step] * windows.stratum().variance(step);
        for (int term = 0; term < gradient.length; term++) {
          gradient[term] -= weights[step] * windows.stratum().drift(term, step);
        }
      }
    }
    for (int term = 0; term < gradient.length; term++) {
      variance += gradient[term] * MathArrays.linearCombination(covariance[term], gradient);
    }
    return variance;
  }

  /** The mean over the fleet's time at risk, as ∫ C²/Y over ∫ C in {@link FailureForecast}. */
  @Override
  public double leverage() {
    double exposure = 0;
    double levered = 0;
    for (Windows windows : byStratum.values()) {
      SteppedBaseline stratum = windows.stratum();
      double[] weights = windows.stretches().totals();
      for (int stretch = 0; stretch < weights.length; stretch++) {
        double length = stratum.length(stretch);
        if (length > 0) {
          double spent = weights[stretch] * length;
          // A failure is spread over its period, which next to age 0 may be half as long.
          double over = Math.min(length, Math.max(longestWindow, stratum.period(stretch) / 2));
          exposure += spent;
          levered += spent * (spent / over) * stratum.oneFailure(stretch);
        }
      }
    }
    return exposure > 0 ? levered / exposure : 0;
  }
}
