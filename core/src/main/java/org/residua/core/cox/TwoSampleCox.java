package org.residua.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.regression.Coefficient;
import org.residua.core.regression.Design;

/**
 * Cox's model for one group against a reference group, with Efron's ties. It needs only the counts
 * at the failure times, which makes it cheap enough for thousands of pairs.
 */
public final class TwoSampleCox {
  private static final int COUNTS = 4;
  private static final double FARTHEST = 100;
  private static final int MOST_EVALUATIONS = 200;

  private final Denominators denominators = new Denominators(16);

  /** For each time: the group's units that outlast it and that fail, then the reference's. */
  private double[] counts = new double[16 * COUNTS];

  private int times;
  private double failures;
  private double referenceFailures;

  /** Starts without failures. */
  public TwoSampleCox() {}

  /** Adds a failure time of any stratum, in any order. */
  public void add(long atRisk, long failed, long referenceAtRisk, long referenceFailed) {
    if (atRisk == 0 || referenceAtRisk == 0 || failed + referenceFailed == 0) {
      return;
    }
    int at = COUNTS * times;
    if (at == counts.length) {
      counts = Arrays.copyOf(counts, 2 * at);
    }
    counts[at] = (double) (atRisk - failed);
    counts[at + 1] = (double) failed;
    counts[at + 2] = (double) (referenceAtRisk - referenceFailed);
    counts[at + 3] = (double) referenceFailed;
    failures += (double) failed;
    referenceFailures += (double) referenceFailed;
    double failingRisk =
        Math.max((double) failed / atRisk, (double) referenceFailed / referenceAtRisk);
    denominators.addStep(
        times++, (double) (failed + referenceFailed), failingRisk, TieMethod.EFRON);
  }

  /**
   * Whether just one group had failures while both were at risk, so that the estimate is Firth's.
   */
  public boolean isPenalised() {
    return (failures == 0) != (referenceFailures == 0);
  }

  /** The log of the group's hazard over the reference's; missing if no failure met both at risk. */
  public Coefficient logHazardRatio(double significanceLevel) {
    if (times == 0) {
      return Coefficient.MISSING;
    }
    if (isPenalised()) {
      return Arrays.stream(counts).sum() >= Lifetimes.MAX_UNITS
          ? Coefficient.MISSING
          : CoxFit.of(asRows(), TieMethod.EFRON, Progress.NONE).coefficient(0, significanceLevel);
    }
    double[] atZero = derivatives(0);
    double guess = Math.max(-2, Math.min(2, atZero[0] / atZero[1]));
    double[] bracket =
        UnivariateSolverUtils.bracket(
            beta -> derivatives(beta)[0], guess, -FARTHEST, FARTHEST, 0.05, 3, MOST_EVALUATIONS);
    double estimate =
        new BrentSolver(1e-12)
            .solve(MOST_EVALUATIONS, beta -> derivatives(beta)[0], bracket[0], bracket[1]);
    return Coefficient.wald(estimate, 1 / Math.sqrt(derivatives(estimate)[1]), significanceLevel);
  }

  /** The score and the information. */
  private double[] derivatives(double beta) {
    double ratio = Math.exp(beta);
    double expected = 0;
    double information = 0;
    for (int index = 0; index < denominators.size; index++) {
      int at = COUNTS * denominators.steps[index];
      double own = ratio * (counts[at] + denominators.shares[index] * counts[at + 1]);
      double other = counts[at + 2] + denominators.shares[index] * counts[at + 3];
      double reciprocal = 1 / (own + other);
      double part = denominators.weights[index] * own * reciprocal;
      expected += part;
      information += part * other * reciprocal;
    }
    return new double[] {failures - expected, information};
  }

  /** Data with the same likelihood: each failure time is a stratum. */
  private CoxData asRows() {
    int[] cells = IntStream.range(0, COUNTS * times).filter(at -> counts[at] > 0).toArray();
    Lifetimes.Builder rows = Lifetimes.builder();
    for (int at : cells) {
      rows.add(0, 1, at % 2 == 1, (long) counts[at]);
    }
    double[] inGroup = Arrays.stream(cells).mapToDouble(at -> at % COUNTS < 2 ? 1 : 0).toArray();
    int[] strata = Arrays.stream(cells).map(at -> at / COUNTS).toArray();
    return new CoxData(rows.build(), Design.of(inGroup), strata, null);
  }
}
