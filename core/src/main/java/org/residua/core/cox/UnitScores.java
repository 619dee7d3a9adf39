package org.residua.core.cox;

import java.util.Arrays;
import org.residua.core.regression.ChiSquare;
import org.residua.core.regression.Gram;
import org.residua.core.regression.Matrices;
import org.residua.core.regression.Tasks;

/** Each unit's part of the score, from which Lin and Wei's (1989) robust variance is made. */
final class UnitScores {
  private final double[][] scores;
  private final double[] ones;

  /** At the likelihood's present coefficients; {@code units} names the unit of each data row. */
  UnitScores(PartialLikelihood likelihood, int[] units) {
    ones = new double[Arrays.stream(units).max().orElse(0) + 1];
    Arrays.fill(ones, 1);
    scores = new double[likelihood.terms()][ones.length];
    double[] expected = likelihood.expected(null);
    double[][] means = likelihood.means();
    Tasks.run(
        scores.length,
        (long) scores.length * units.length,
        term -> {
          double[] residuals =
              residuals(likelihood, likelihood.columns[term], means[term], expected);
          for (int place = 0; place < residuals.length; place++) {
            scores[term][units[likelihood.sets.rows[place]]] += residuals[place];
          }
        });
  }

  /** The robust covariance of the estimates, given the model's own. */
  double[][] covariance(double[][] modelBased) {
    return Gram.of(influences(modelBased), ones, ones.length);
  }

  /** The score test with the robust variance. At β = 0, it tests all terms together. */
  ChiSquare test() {
    double[][] variance = Gram.of(scores, ones, ones.length);
    return ChiSquare.ofScore(Gram.sums(scores, ones), variance, Matrices.diagonal(variance));
  }

  /** For each coefficient, by how much each unit has moved it. */
  double[][] influences(double[][] modelBased) {
    double[][] influences = new double[scores.length][ones.length];
    Tasks.run(
        scores.length,
        (long) scores.length * ones.length,
        term -> Matrices.combine(scores, modelBased[term], influences[term], 0, ones.length));
    return influences;
  }

  /** By place, Σ (x − mean) · (failures − expected) over the denominators. */
  private static double[] residuals(
      PartialLikelihood likelihood, double[] x, double[] mean, double[] expected) {
    RiskSets sets = likelihood.sets;
    double[] residuals = likelihood.expected(mean);
    for (int place = 0; place < residuals.length; place++) {
      residuals[place] += x[place] * (sets.failures[place] - expected[place]);
    }
    Denominators denominators = likelihood.denominators;
    for (int step = 0, index = 0; step < sets.steps(); step++) {
      double sum = 0;
      for (; index < denominators.size && denominators.steps[index] == step; index++) {
        sum += denominators.weights[index] * mean[index];
      }
      for (int place = sets.first[step]; place <= sets.last[step]; place++) {
        residuals[place] -= sets.failures[place] * sum / sets.stepFailures[step];
      }
    }
    return residuals;
  }
}
