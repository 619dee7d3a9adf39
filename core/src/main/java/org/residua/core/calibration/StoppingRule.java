package org.residua.core.calibration;

import java.util.List;
import java.util.function.Function;

/**
 * Ends a simulation once further samples would hardly ever change a verdict. It looks after each
 * tenth of them, and stops if every tail is clearly on one side of the level.
 */
public final class StoppingRule {
  /** Takes all samples. */
  public static final StoppingRule NEVER = new StoppingRule(1, 1, distributions -> new double[0]);

  private static final int LOOKS = 10;

  /**
   * The log of the likelihood ratio that counts as clear. A tail that lies just at the level gets
   * there in about 1 look of 400, and one further off far more seldom.
   */
  private static final double CLEAR = 4;

  private final int looks;
  private final double level;
  private final Function<List<NullDistribution>, double[]> tails;

  private StoppingRule(int looks, double level, Function<List<NullDistribution>, double[]> tails) {
    this.looks = looks;
    this.level = level;
    this.tails = tails;
  }

  /** The rule for tests that reject where one of these one-sided p-values is at most the level. */
  public static StoppingRule at(double level, Function<List<NullDistribution>, double[]> tails) {
    return new StoppingRule(LOOKS, level, tails);
  }

  /** After how many samples to look next: 199, 399 and so on, of 1,999. */
  int nextLook(int done, int replicates) {
    int stride = Math.max(2, (replicates + looks) / looks);
    return Math.min(replicates, done == 0 ? stride - 1 : done + stride);
  }

  boolean isDecided(List<NullDistribution> distributions) {
    double samples = distributions.get(0).size();
    for (double tail : tails.apply(distributions)) {
      double asExtreme = Math.rint(tail * (samples + 1)) - 1;
      double evidence =
          term(asExtreme, samples * level) + term(samples - asExtreme, samples * (1 - level));
      if (evidence < CLEAR) {
        return false;
      }
    }
    return true;
  }

  private static double term(double count, double expected) {
    return count > 0 ? count * Math.log(count / expected) : 0;
  }
}
