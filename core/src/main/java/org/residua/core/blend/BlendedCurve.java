package org.residua.core.blend;

import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

/**
 * α · Kaplan-Meier + (1 − α) · Nelson, from section 3 of Lee, Cha and Jang. Nelson's curve is
 * exp(−Σ δ/(n − i + 1)) over single ordered units, so d tied failures add 1/Y + … + 1/(Y − d + 1).
 * Immutable and right-continuous.
 *
 * <p>Indices are those of the risk table, and −1 stands for the ages before its first time. Unlike
 * Kaplan-Meier, Nelson's curve and so the blend stay above 0 when the last unit fails.
 */
public final class BlendedCurve {
  /** The Kaplan-Meier weight α that the paper settles on. */
  public static final double DEFAULT_WEIGHT = 0.4;

  /** Terms 1/k are added singly up to this k; from there the series below is exact in a double. */
  private static final int SINGLE_TERMS = 64;

  private final SurvivalCurve kaplanMeier;
  private final double weight;
  private final double[] nelson;

  private BlendedCurve(SurvivalCurve kaplanMeier, double weight) {
    this.kaplanMeier = kaplanMeier;
    this.weight = weight;
    RiskTable table = kaplanMeier.table();
    nelson = new double[table.size()];
    double hazard = 0;
    double survival = 1;
    for (int index = 0; index < nelson.length; index++) {
      long events = table.events(index);
      if (events > 0) {
        hazard += reciprocalSum(table.atRisk(index) - events, table.atRisk(index));
        survival = Math.exp(-hazard);
      }
      // Among billions of units the curves differ by less than rounding, which must not swap them.
      nelson[index] = Math.max(survival, kaplanMeier.survival(index));
    }
  }

  /** The blend that gives Kaplan-Meier the weight α, from 0 to 1. */
  public static BlendedCurve of(SurvivalCurve kaplanMeier, double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new IllegalArgumentException(
          "The Kaplan-Meier weight must lie from 0 to 1, not " + weight);
    }
    return new BlendedCurve(kaplanMeier, weight);
  }

  /** The product-limit curve in the blend. */
  public SurvivalCurve kaplanMeier() {
    return kaplanMeier;
  }

  /** The risk table under the curve. */
  public RiskTable table() {
    return kaplanMeier.table();
  }

  /** Nelson's curve from the time at that index until the next. */
  public double nelson(int index) {
    return index < 0 ? 1 : nelson[index];
  }

  /** The blend from the time at that index until the next. */
  public double survival(int index) {
    return weight * kaplanMeier.survival(index) + (1 - weight) * nelson(index);
  }

  /**
   * The root of the asymptotic variance S² σ² that the blend shares with Kaplan-Meier (section 2),
   * with the blend for S and Greenwood's sum for σ². NaN once Kaplan-Meier is 0.
   */
  public double standardError(int index) {
    return kaplanMeier.survival(index) == 0
        ? Double.NaN
        : survival(index) * Math.sqrt(kaplanMeier.greenwoodSum(index));
  }

  /** Σ 1/k over from &lt; k ≤ to, in a time that does not grow with the number of terms. */
  private static double reciprocalSum(long from, long to) {
    long seriesFrom = to - from <= SINGLE_TERMS ? to : Math.max(from, SINGLE_TERMS);
    double sum = 0;
    if (seriesFrom < to) {
      sum =
          Math.log1p((double) (to - seriesFrom) / seriesFrom)
              + (harmonicRemainder(to) - harmonicRemainder(seriesFrom));
    }
    for (long k = seriesFrom; k > from; k--) {
      sum += 1.0 / k;
    }
    return sum;
  }

  /** The nth harmonic number less log n and Euler's constant, by its asymptotic series. */
  private static double harmonicRemainder(long n) {
    double square = 1 / ((double) n * n);
    return 0.5 / n - square * (1.0 / 12 - square * (1.0 / 120 - square / 252));
  }
}
