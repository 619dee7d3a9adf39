package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.quantile.Bandwidth;
import org.residua.core.quantile.Boundary;
import org.residua.core.quantile.Kernel;
import org.residua.core.quantile.KernelQuantileFunction;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/**
 * How often the kernel quantile's 90% interval holds the truth, and how its standard error compares
 * with its real error. A missing limit is an open one; a sample without an interval is left out.
 */
final class QuantileIntervalStudy implements Study {
  private static final double[] PROBABILITIES = BandwidthStudy.PROBABILITIES;
  private static final double LEVEL = 0.1;
  private static final int TRUSTED_FROM = 100;

  /**
   * A bandwidth of 0 is the automatic one. Under delayed entry every second unit enters at a time
   * drawn evenly from 0 to the median.
   */
  record Design(int units, double censored, boolean delayedEntry, Kernel kernel, double bandwidth) {
    static Design of(int units, double censored) {
      return new Design(units, censored, false, Kernel.TRIANGULAR, 0);
    }
  }

  /**
   * The coverage at one probability, and the mean standard error over the root mean square error.
   */
  record Result(Measured coverage, double errorRatio) {}

  @Override
  public String name() {
    return "quantile-intervals";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the kernel quantile's 90% interval (mean standard error over real error)",
        "Lifetimes",
        "n",
        "Censored",
        "Delayed entry",
        "Kernel",
        "Bandwidth",
        "p = 0.1",
        "p = 0.25",
        "p = 0.5",
        "p = 0.75");
    double worst = 1;
    for (Law law : List.of(Law.exponential(), Law.weibull(2), Law.gamma(0.7), Law.lognormal(1))) {
      for (Design design :
          List.of(
              Design.of(30, 0.3),
              Design.of(100, 0),
              Design.of(100, 0.3),
              Design.of(100, 0.5),
              Design.of(1000, 0.3),
              new Design(100, 0.3, true, Kernel.TRIANGULAR, 0),
              new Design(100, 0.3, false, Kernel.UNIFORM, 0),
              new Design(100, 0.3, false, Kernel.EPANECHNIKOV, 0.03),
              new Design(100, 0.3, false, Kernel.BIWEIGHT, 0.4))) {
        List<Object> row = new ArrayList<>(List.of(law.name(), design.units));
        row.add(Findings.decimals(1, design.censored));
        row.add(design.delayedEntry ? "yes" : "no");
        row.add(design.kernel.name().toLowerCase(Locale.ROOT));
        row.add(design.bandwidth == 0 ? "automatic" : Findings.decimals(2, design.bandwidth));
        for (Result result : measure(law, design, samples)) {
          row.add(result.coverage.format(3) + " (" + Findings.decimals(2, result.errorRatio) + ")");
          worst = design.units < TRUSTED_FROM ? worst : Math.min(worst, result.coverage.value());
        }
        findings.row(row.toArray());
      }
    }
    findings.atLeast("Lowest coverage of the kernel quantile's interval from n = 100", worst, 0.87);
  }

  static List<Result> measure(Law law, Design design, int samples) {
    double rate = law.censoringRate(design.censored);
    double median = law.quantile(0.5);
    double[] truths = Arrays.stream(PROBABILITIES).map(law::quantile).toArray();
    Simulation simulation =
        new Simulation(
            law.name() + design,
            samples,
            random -> {
              Lifetimes.Builder sample = Lifetimes.builder();
              for (int unit = 0; unit < design.units; unit++) {
                boolean late = design.delayedEntry && unit % 2 == 1;
                law.addUnit(sample, random, late ? median * random.nextDouble() : 0, rate);
              }
              return outcomes(SurvivalCurve.of(RiskTable.of(sample.build())), design, truths);
            });
    List<Result> results = new ArrayList<>();
    for (int p = 0; p < PROBABILITIES.length; p++) {
      int at = 3 * p;
      double claimed = simulation.mean(row -> row[at + 1]).value();
      results.add(
          new Result(
              simulation.mean(row -> row[at]),
              claimed / Math.sqrt(simulation.meanSquare(at + 2).value())));
    }
    return results;
  }

  /** For each probability: whether the interval covers, the standard error, and the error. */
  private static double[] outcomes(SurvivalCurve curve, Design design, double[] truths) {
    KernelQuantileFunction function =
        KernelQuantileFunction.of(
            curve,
            design.kernel,
            design.bandwidth == 0 ? Bandwidth.AUTOMATIC : Bandwidth.fixed(design.bandwidth),
            Boundary.RESCALE);
    double[] outcomes = new double[3 * PROBABILITIES.length];
    Arrays.fill(outcomes, Double.NaN);
    for (int p = 0; p < PROBABILITIES.length; p++) {
      if (!Double.isNaN(curve.quantile(PROBABILITIES[p]))) {
        Limits limits = function.limits(PROBABILITIES[p], LEVEL);
        outcomes[3 * p] = truths[p] < limits.lower() || truths[p] > limits.upper() ? 0 : 1;
        outcomes[3 * p + 1] = function.standardError(PROBABILITIES[p]);
        outcomes[3 * p + 2] = function.at(PROBABILITIES[p]).exact() - truths[p];
      }
    }
    return outcomes;
  }
}
