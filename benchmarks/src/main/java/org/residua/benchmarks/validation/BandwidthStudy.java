package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.residua.core.RiskTable;
import org.residua.core.quantile.Bandwidth;
import org.residua.core.quantile.Boundary;
import org.residua.core.quantile.Kernel;
import org.residua.core.quantile.KernelQuantileFunction;
import org.residua.core.survival.SurvivalCurve;

/**
 * The automatic bandwidth's error ratio: the product-limit quantile's mean squared error over the
 * kernel quantile's. A plainer rule, which lacks the factor (2p)^(2/3), runs on the same samples.
 */
final class BandwidthStudy implements Study {
  static final double[] PROBABILITIES = {0.1, 0.25, 0.5, 0.75};

  private static final List<Kernel> KERNELS = List.of(Kernel.values());

  private static final List<Law> LAWS =
      List.of(
          Law.exponential(),
          Law.weibull(0.7),
          Law.weibull(2),
          Law.gamma(2),
          Law.gamma(3.5),
          Law.lognormal(0.4),
          Law.lognormal(1));

  private static final Bandwidth PLAIN_RULE =
      (kernel, units, p) -> Math.min(Math.min(p, 1 - p), 2 * (1 - p) / Math.cbrt((double) units));

  /** The product-limit error, the plain rule's, and one for each kernel. */
  private static final int ESTIMATORS = 2 + KERNELS.size();

  /** The ratios of one setting at one probability; {@code automatic} has one for each kernel. */
  record Ratios(String setting, List<Measured> automatic, Measured plain) {
    Measured triangular() {
      return automatic.get(0);
    }
  }

  @Override
  public String name() {
    return "bandwidth";
  }

  @Override
  public void run(int samples, Findings findings) {
    List<Ratios> small = new ArrayList<>();
    start("small samples", findings);
    for (Law law : LAWS) {
      for (int units : new int[] {50, 100}) {
        for (double censored : new double[] {0, 0.3, 0.5}) {
          small.addAll(print(law, units, censored, samples, findings));
        }
      }
    }
    summarise(small, findings);
    findings.atLeast(
        "Mean error ratio of the automatic bandwidth",
        small.stream().mapToDouble(each -> each.triangular().value()).average().orElseThrow(),
        1.15);
    List<Ratios> large = new ArrayList<>();
    start("large samples", findings);
    for (Law law : List.of(Law.weibull(0.7), Law.weibull(2), Law.lognormal(0.4))) {
      for (int units : new int[] {1000, 5000}) {
        large.addAll(print(law, units, 0.3, samples, findings));
      }
    }
    summarise(large, findings);
  }

  static List<Ratios> measure(Law law, int units, double censored, int samples) {
    String setting =
        String.format(
            Locale.ROOT, "%s, n = %d, %.0f%% censored", law.name(), units, 100 * censored);
    double rate = law.censoringRate(censored);
    double[] truths = Arrays.stream(PROBABILITIES).map(law::quantile).toArray();
    Simulation errors =
        new Simulation(
            setting,
            samples,
            random ->
                errors(SurvivalCurve.of(RiskTable.of(law.sample(random, units, rate))), truths));
    List<Ratios> ratios = new ArrayList<>();
    for (int p = 0; p < PROBABILITIES.length; p++) {
      List<Measured> all = new ArrayList<>();
      for (int estimator = 1; estimator < ESTIMATORS; estimator++) {
        all.add(errors.squareRatio(p * ESTIMATORS, p * ESTIMATORS + estimator));
      }
      ratios.add(
          new Ratios(
              setting + ", p = " + PROBABILITIES[p], all.subList(1, all.size()), all.get(0)));
    }
    return ratios;
  }

  private static double[] errors(SurvivalCurve curve, double[] truths) {
    List<KernelQuantileFunction> functions = new ArrayList<>();
    functions.add(
        KernelQuantileFunction.of(curve, Kernel.TRIANGULAR, PLAIN_RULE, Boundary.RESCALE));
    for (Kernel kernel : KERNELS) {
      functions.add(
          KernelQuantileFunction.of(curve, kernel, Bandwidth.AUTOMATIC, Boundary.RESCALE));
    }
    double[] errors = new double[PROBABILITIES.length * ESTIMATORS];
    int next = 0;
    for (int p = 0; p < PROBABILITIES.length; p++) {
      errors[next++] = PadgettStudy.productLimit(curve, PROBABILITIES[p]) - truths[p];
      for (KernelQuantileFunction function : functions) {
        errors[next++] = function.at(PROBABILITIES[p]).exact() - truths[p];
      }
    }
    return errors;
  }

  private static void start(String sizes, Findings findings) {
    findings.table(
        "Error ratio in " + sizes + ": automatic bandwidth (plain rule)",
        "Lifetimes",
        "n",
        "Censored",
        "p = 0.1",
        "p = 0.25",
        "p = 0.5",
        "p = 0.75");
  }

  private static List<Ratios> print(
      Law law, int units, double censored, int samples, Findings findings) {
    List<Ratios> ratios = measure(law, units, censored, samples);
    List<Object> row = new ArrayList<>(List.of(law.name(), units, Findings.decimals(1, censored)));
    for (Ratios each : ratios) {
      row.add(each.triangular().format(2) + " (" + Findings.decimals(2, each.plain.value()) + ")");
    }
    findings.row(row.toArray());
    return ratios;
  }

  private static void summarise(List<Ratios> all, Findings findings) {
    findings.table("In brief", "Rule", "Mean ratio", "Worst ratio", "Worst setting");
    for (int kernel = 0; kernel < KERNELS.size(); kernel++) {
      int index = kernel;
      String name = KERNELS.get(kernel).name().toLowerCase(Locale.ROOT);
      summarise("automatic, " + name, all, each -> each.automatic.get(index), findings);
    }
    summarise("plain, triangular", all, Ratios::plain, findings);
  }

  private static void summarise(
      String rule, List<Ratios> all, Function<Ratios, Measured> ratio, Findings findings) {
    Ratios worst =
        all.stream().min(Comparator.comparing(ratio.andThen(Measured::value))).orElseThrow();
    double mean = all.stream().map(ratio).mapToDouble(Measured::value).average().orElseThrow();
    findings.row(rule, mean, ratio.apply(worst).format(2), worst.setting);
  }
}
