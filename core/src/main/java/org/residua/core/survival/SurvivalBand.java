package org.residua.core.survival;

import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;

/**
 * A band that holds the whole true curve at once, up to the last failure that leaves the estimate
 * above 0. Each band is built on the scale on which it keeps its level, whatever the scale of the
 * pointwise intervals. Below, n is the number of units and G is Greenwood's sum.
 */
public final class SurvivalBand {
  private final BandShape shape;
  private final boolean equalPrecision;
  private final double criticalValue;

  private SurvivalBand(BandShape shape, boolean equalPrecision, double criticalValue) {
    this.shape = shape;
    this.equalPrecision = equalPrecision;
    this.criticalValue = criticalValue;
  }

  /**
   * Hall and Wellner's band S ± k S (1 + nG)/√n, from age 0. Without censoring it is Kolmogorov's.
   *
   * @throws NotEstimableException if no failure leaves the curve above 0
   */
  public static SurvivalBand hallWellner(SurvivalCurve curve, double significanceLevel) {
    BandShape shape = BandShape.of(curve);
    return new SurvivalBand(
        shape, false, BrownianBridge.supremumCriticalValue(shape.bridgeTime(), significanceLevel));
  }

  /**
   * Nair's band, from the first failure: the same number of standard errors at every age. They are
   * taken on the scale arcsin √S, since on the log-log scale early failures break the band's level.
   *
   * @throws NotEstimableException if no failure leaves the curve above 0
   */
  public static SurvivalBand equalPrecision(SurvivalCurve curve, double significanceLevel) {
    BandShape shape = BandShape.of(curve);
    double ratio = curve.greenwoodSum(shape.last()) / curve.greenwoodSum(curve.firstFailure());
    return new SurvivalBand(
        shape, true, BrownianBridge.standardisedCriticalValue(ratio, significanceLevel));
  }

  /**
   * Akritas's band: Hall and Wellner's shape, with k from resamples of the sample behind the curve.
   * The conventional and the residual-life sample are each resampled by themselves. A large sample
   * is resampled in {@link FailureBlocks}.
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
    BandShape shape = BandShape.of(curve);
    double[] distances =
        Resampling.statistics(resamples, seed, progress, BootstrapDistance.of(shape, sample));
    double criticalValue = Resampling.criticalValue(distances, significanceLevel);
    if (Double.isNaN(criticalValue)) {
      throw new NotEstimableException(
          resamples + " resamples are too few for a band at this significance level.");
    }
    return new SurvivalBand(shape, false, criticalValue);
  }

  /** The band's k, or for equal precision the number of standard errors it reaches. */
  public double criticalValue() {
    return criticalValue;
  }

  /** The last index of the curve at which the band is given. */
  public int lastIndex() {
    return shape.last();
  }

  /** The last index up to which it keeps its level. Beyond, censoring has left too few at risk. */
  public int lastTrustedIndex() {
    return shape.lastTrusted();
  }

  /** The band at an index of the curve; missing outside its range. */
  public Limits at(int index) {
    double survival = shape.curve().survival(index);
    if (index > shape.last() || (equalPrecision && survival == 1)) {
      return Limits.MISSING;
    }
    if (equalPrecision) {
      double angle = Math.asin(Math.sqrt(survival));
      double variance = shape.curve().greenwoodSum(index) * survival / (1 - survival) / 4;
      double reach = criticalValue * Math.sqrt(variance);
      return new Limits(survivalOf(angle - reach), survivalOf(angle + reach));
    }
    double reach = criticalValue * shape.at(index);
    return new Limits(Math.max(0, survival - reach), Math.min(1, survival + reach));
  }

  private static double survivalOf(double angle) {
    double sine = Math.sin(Math.max(0, Math.min(Math.PI / 2, angle)));
    return sine * sine;
  }
}
