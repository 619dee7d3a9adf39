package org.residua.core.cox;

import java.util.stream.IntStream;
import org.residua.core.Lifetimes;

/** Cox's likelihood as the books write it: one failure at a time, each over its whole risk set. */
final class PlainCox {
  final double[] score;
  final double[][] information;
  double value;
  double concordant;
  double pairs;

  private final CoxData data;
  private final Lifetimes rows;
  private final double[][] x;
  private final double[] predictors;

  PlainCox(CoxData data, TieMethod ties, double[] beta) {
    this.data = data;
    rows = data.lifetimes();
    int[] all = IntStream.range(0, rows.rows()).toArray();
    x = new double[beta.length][];
    predictors = new double[all.length];
    for (int j = 0; j < beta.length; j++) {
      x[j] = data.design().column(j, all);
      for (int i : all) {
        predictors[i] += beta[j] * x[j][i];
      }
    }
    score = new double[beta.length];
    information = new double[beta.length][beta.length];
    for (int i : all) {
      if (rows.failed(i)) {
        long tied = IntStream.of(all).filter(k -> failsWith(k, i)).mapToLong(rows::count).sum();
        long before =
            IntStream.range(0, i).filter(k -> failsWith(k, i)).mapToLong(rows::count).sum();
        for (long unit = 0; unit < rows.count(i); unit++) {
          addFailure(i, ties == TieMethod.EFRON ? (double) (before + unit) / tied : 0);
        }
      }
    }
  }

  private boolean isAtRisk(int row, int failure) {
    double time = rows.time(failure);
    return data.stratum(row) == data.stratum(failure)
        && (rows.entry(row) == 0 || rows.entry(row) < time)
        && time <= rows.time(row);
  }

  private boolean failsWith(int row, int failure) {
    return isAtRisk(row, failure) && rows.failed(row) && rows.time(row) == rows.time(failure);
  }

  private void addFailure(int failure, double gone) {
    double[] risks = new double[predictors.length];
    double total = 0;
    for (int i = 0; i < risks.length; i++) {
      if (isAtRisk(i, failure)) {
        boolean tied = failsWith(i, failure);
        double count = (double) rows.count(i);
        risks[i] = count * Math.exp(predictors[i]) * (tied ? 1 - gone : 1);
        total += risks[i];
        pairs += tied ? 0 : count;
        concordant += tied ? 0 : count * (1 + Math.signum(predictors[failure] - predictors[i])) / 2;
      }
    }
    value += predictors[failure] - Math.log(total);
    double[] mean = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < risks.length; i++) {
        mean[j] += risks[i] * x[j][i] / total;
      }
      score[j] += x[j][failure] - mean[j];
    }
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k < x.length; k++) {
        for (int i = 0; i < risks.length; i++) {
          information[j][k] += risks[i] * (x[j][i] - mean[j]) * (x[k][i] - mean[k]) / total;
        }
      }
    }
  }
}
