package org.residua.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.residua.core.regression.ChiSquare;
import org.residua.core.regression.Cholesky;
import org.residua.core.regression.Matrices;

/**
 * Grambsch and Therneau's (1994) test of proportional hazards, in its exact form as R's cox.zph has
 * it: the score test for adding the terms x · g(t), where g is the share failed just before t.
 */
public final class ProportionalityTest {
  private final int[] used;
  private final double[] score;
  private final double[][] variance;
  private final double[] sizes;

  /**
   * Takes the likelihood at the estimate, its moments there, and the design's index of each term.
   */
  ProportionalityTest(
      PartialLikelihood likelihood, double[] ownScore, Cholesky information, int[] used) {
    this.used = used;
    RiskSets sets = likelihood.sets;
    double mean = Matrices.dot(sets.stepFailures, sets.failedBefore) / sets.totalFailures;
    double[] g = sets.failedBefore.clone();
    Arrays.setAll(g, step -> g[step] - mean);
    PartialLikelihood.Moments cross = likelihood.moments(g);
    Arrays.setAll(g, step -> g[step] * g[step]);
    PartialLikelihood.Moments added = likelihood.moments(g);
    // What the model's own coefficients would take up is removed from the score and its variance.
    double[][] mixed = cross.information();
    score = Matrices.plus(cross.score(), -1, Matrices.times(mixed, information.solve(ownScore)));
    variance = new double[score.length][];
    Arrays.setAll(
        variance,
        j ->
            Matrices.plus(
                added.information()[j], -1, Matrices.times(mixed, information.solve(mixed[j]))));
    sizes = added.sizes();
  }

  /** The test that the effects of these terms of the design do not change with age. */
  public ChiSquare of(int... terms) {
    int[] own =
        IntStream.of(terms)
            .map(term -> Arrays.binarySearch(used, term))
            .filter(j -> j >= 0)
            .toArray();
    return ChiSquare.ofScore(
        Matrices.select(score, own), Matrices.select(variance, own), Matrices.select(sizes, own));
  }

  /** Whether the coefficient of a term that is in the model rises with age, or else falls. */
  public boolean rises(int term) {
    return score[Arrays.binarySearch(used, term)] > 0;
  }
}
