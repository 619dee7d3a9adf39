package org.residua.core.survival;

import java.util.SplittableRandom;
import org.residua.core.Cells;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.random.BootstrapSample;
import org.residua.core.random.Resampling;

/**
 * A band that holds the whole true curve at once, up to the last failure that leaves the estimate
 * above 0. Each band is built on the scale on which it keeps its level, whatever the scale of the
 * pointwise intervals. Below, n is the number of units and G is Greenwood's sum.
 */
public final class SurvivalBand {
  private final SurvivalCurve curve;
  private final boolean equalPrecision;
  private final double criticalValue;
  private final int first;
  private final int last;

  private SurvivalBand(SurvivalCurve curve, boolean equalPrecision, double criticalValue) {
    this.curve = curve;
    this.equalPrecision = equalPrecision;
    this.criticalValue = criticalValue;
    first = equalPrecision ? curve.firstFailure() : -1;
    last = lastIndexOf(curve);
  }

  /**
   * Hall and Wellner's band S ± k S (1 + nG)/√n, from age 0. Without censoring it is Kolmogorov's.
   *
   * @throws NotEstimableException if no failure leaves the curve above 0
   */
  public static SurvivalBand hallWellner(SurvivalCurve curve, double significanceLevel) {
    double variance = curve.table().units() * curve.greenwoodSum(lastIndexOf(curve));
    double end = Math.min(variance / (1 + variance), Math.nextDown(1.0));
    return new SurvivalBand(
        curve, false, BrownianBridge.supremumCriticalValue(end, significanceLevel));
  }

  /**
   * Nair's band, from the first failure: the log-log intervals, all widened by one factor.
   *
   * @throws NotEstimableException if no failure leaves the curve above 0
   */
  public static SurvivalBand equalPrecision(SurvivalCurve curve, double significanceLevel) {
    double ratio =
        curve.greenwoodSum(lastIndexOf(curve)) / curve.greenwoodSum(curve.firstFailure());
    return new SurvivalBand(
        curve, true, BrownianBridge.standardisedCriticalValue(ratio, significanceLevel));
  }

  /**
   * Akritas's band: Hall and Wellner's shape, with k from resamples of the sample behind the curve.
   * The conventional and the residual-life sample are each resampled by themselves.
   *
   * @throws NotEstimableException if no failure leaves the curve above 0, or if the resamples are
   *     too few for the level
   */
  public static SurvivalBand bootstrap(
      SurvivalCurve curve,
      Lifetimes sample,
      double significanceLevel,
      int resamples,
      long seed,
      Progress progress) {
    int last = lastIndexOf(curve);
    Cells cells = Cells.of(sample, curve.table());
    double[] distances =
        Resampling.statistics(
            resamples,
            seed,
            progress,
            () -> {
              BootstrapSample resample = new BootstrapSample(cells, curve.table());
              return random -> largestDistance(curve, last, resample, random);
            });
    double criticalValue = Resampling.criticalValue(distances, significanceLevel);
    if (Double.isNaN(criticalValue)) {
      throw new NotEstimableException(
          resamples + " resamples are too few for a band at this significance level.");
    }
    return new SurvivalBand(curve, false, criticalValue);
  }

  /** The band's k, or for equal precision the number of standard errors it reaches. */
  public double criticalValue() {
    return criticalValue;
  }

  /** The last index of the curve at which the band is given. */
  public int lastIndex() {
    return last;
  }

  /** The band at an index of the curve; missing outside its range. */
  public Limits at(int index) {
    if (index < first || index > last) {
      return Limits.MISSING;
    }
    double survival = curve.survival(index);
    if (equalPrecision) {
      return IntervalScale.LOG_LOG.limits(survival, curve.greenwoodSum(index), criticalValue);
    }
    double reach = criticalValue * shape(curve, index);
    return new Limits(Math.max(0, survival - reach), Math.min(1, survival + reach));
  }

  private static double shape(SurvivalCurve curve, int index) {
    double units = (double) curve.table().units();
    return curve.survival(index) * (1 + units * curve.greenwoodSum(index)) / Math.sqrt(units);
  }

  private static double largestDistance(
      SurvivalCurve curve, int last, BootstrapSample resample, SplittableRandom random) {
    resample.draw(random);
    double survival = 1;
    double largest = 0;
    for (int index = 0; index <= last; index++) {
      if (curve.table().events(index) > 0) {
        if (resample.events(index) > 0) {
          survival *= 1 - (double) resample.events(index) / resample.atRisk(index);
        }
        largest =
            Math.max(largest, Math.abs(survival - curve.survival(index)) / shape(curve, index));
      }
    }
    return largest;
  }

  private static int lastIndexOf(SurvivalCurve curve) {
    int last = curve.lastFailureAboveZero();
    if (last < 0) {
      throw new NotEstimableException("A band needs a failure that other units outlive.");
    }
    return last;
  }
}
