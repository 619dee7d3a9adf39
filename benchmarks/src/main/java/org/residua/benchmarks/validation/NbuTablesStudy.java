package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.nbu.LargestTime;
import org.residua.core.nbu.NbuEfficiency;
import org.residua.core.nbu.NbuStatistic;
import org.residua.core.nbu.NormalApproximation;
import org.residua.core.random.Resampling;

/** Tables 1 and 2 of Chen, Hollander and Langberg. */
final class NbuTablesStudy implements Study {
  /** The samples behind each row of their Table 1. */
  static final int THEIR_SAMPLES = 1000;

  static final List<Double> LEVELS = List.of(0.10, 0.05, 0.01);

  /** The variance of √n J without censoring. */
  private static final double UNCENSORED_VARIANCE = 5.0 / 432;

  private static final int EFFICIENCY_UNITS = 400;

  /** A row of Table 1, with λ = 1/{@code perRate}. */
  record Printed(int perRate, int units, double mean, double spread, List<Double> rejected) {}

  static final List<Printed> TABLE_1 =
      List.of(
          new Printed(4, 100, 0.0139, 0.0008, List.of(0.224, 0.131, 0.047)),
          new Printed(4, 150, 0.0139, 0.0007, List.of(0.185, 0.117, 0.035)),
          new Printed(4, 200, 0.0139, 0.0006, List.of(0.181, 0.102, 0.029)),
          new Printed(3, 100, 0.0150, 0.0013, List.of(0.202, 0.119, 0.029)),
          new Printed(3, 150, 0.0149, 0.0010, List.of(0.187, 0.104, 0.032)),
          new Printed(3, 200, 0.0149, 0.0009, List.of(0.186, 0.098, 0.019)));

  private static final double[][] TABLE_2 = {
    {3.0 / 4, 0.519}, {1.0 / 2, 0.681}, {1.0 / 3, 0.790}, {1.0 / 4, 0.844}, {1.0 / 10, 0.939}
  };

  /** J, its estimated variance and Z in each simulated sample. */
  record Simulated(double[] statistics, double[] variances, double[] z) {
    static Simulated of(int units, double censoringRate, int samples) {
      Simulated all = new Simulated(new double[samples], new double[samples], new double[samples]);
      Resampling.forEach(
          samples,
          Share.seed("NBU tables " + units + " " + censoringRate),
          Progress.NONE,
          () ->
              (index, random) -> {
                RiskTable table =
                    RiskTable.of(Law.exponential().sample(random, units, censoringRate));
                double j = NbuStatistic.of(table, LargestTime.FAILURE, Progress.NONE).value();
                NormalApproximation normal = NormalApproximation.of(table, j);
                all.statistics[index] = j;
                all.variances[index] = normal.variance();
                all.z[index] = normal.z();
              });
      return all;
    }

    Share rejected(double level) {
      double limit = StandardNormal.quantile(level);
      return new Share(
          Arrays.stream(z).filter(value -> value <= limit).count() / (double) z.length, z.length);
    }
  }

  @Override
  public String name() {
    return "nbu-tables";
  }

  @Override
  public void run(int samples, Findings findings) {
    firstTable(samples, findings);
    secondTable(samples, findings);
  }

  /** Our share less theirs, in standard errors of the difference. */
  static double distance(Share ours, double theirs) {
    return (ours.value() - theirs)
        / Math.hypot(ours.standardError(), new Share(theirs, THEIR_SAMPLES).standardError());
  }

  private static void firstTable(int samples, Findings findings) {
    findings.table(
        "Chen, Hollander and Langberg's Table 1: ours (theirs)",
        "λ",
        "n",
        "Mean variance",
        "Its spread",
        "Rejected at 0.10",
        "At 0.05",
        "At 0.01");
    double farthest = 0;
    for (Printed printed : TABLE_1) {
      Simulated ours = Simulated.of(printed.units, 1.0 / printed.perRate, samples);
      double spread = Math.sqrt(StatUtils.variance(ours.variances));
      List<Object> row = new ArrayList<>(List.of("1/" + printed.perRate, printed.units));
      row.add(
          Findings.decimals(5, StatUtils.mean(ours.variances))
              + " ± "
              + Findings.decimals(5, spread / Math.sqrt(samples))
              + theirs(4, printed.mean));
      row.add(Findings.decimals(4, spread) + theirs(4, printed.spread));
      for (int level = 0; level < LEVELS.size(); level++) {
        Share share = ours.rejected(LEVELS.get(level));
        row.add(share + theirs(3, printed.rejected.get(level)));
        farthest = Math.max(farthest, Math.abs(distance(share, printed.rejected.get(level))));
      }
      findings.row(row.toArray());
    }
    findings.note(
        "The largest difference in a share is "
            + Findings.decimals(1, farthest)
            + " standard errors, counting theirs from 1,000 samples.");
  }

  private static void secondTable(int samples, Findings findings) {
    findings.table(
        "Chen, Hollander and Langberg's Table 2: efficiency under censoring",
        "λ",
        "Theirs",
        "Our formula",
        "Simulated at n = " + EFFICIENCY_UNITS);
    double farthest = 0;
    for (double[] printed : TABLE_2) {
      double formula = NbuEfficiency.underExponentialCensoring(printed[0]);
      double[] statistics = Simulated.of(EFFICIENCY_UNITS, printed[0], samples).statistics;
      double simulated = UNCENSORED_VARIANCE / (EFFICIENCY_UNITS * StatUtils.variance(statistics));
      double error = simulated * Math.sqrt(2.0 / samples);
      findings.row(
          printed[0],
          printed[1],
          formula,
          Findings.decimals(3, simulated) + " ± " + Findings.decimals(3, error));
      farthest = Math.max(farthest, Math.abs(formula - printed[1]));
    }
    findings.atMost("Largest difference between the formula and Table 2", farthest, 0.0005);
  }

  private static String theirs(int places, double value) {
    return " (" + Findings.decimals(places, value) + ")";
  }
}
