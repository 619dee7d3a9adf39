package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.residua.core.RiskTable;
import org.residua.core.quantile.Bandwidth;
import org.residua.core.quantile.Boundary;
import org.residua.core.quantile.Kernel;
import org.residua.core.quantile.KernelQuantile;
import org.residua.core.quantile.KernelQuantileFunction;
import org.residua.core.survival.SurvivalCurve;

/**
 * Tables 1 and 2 of Padgett: the product-limit quantile's mean squared error over the kernel
 * quantiles', on exponential lifetimes and without the edge correction.
 */
final class PadgettStudy implements Study {
  private static final double[] PROBABILITIES = {0.1, 0.25, 0.5, 0.75, 0.9, 0.95};
  private static final int PRINTED_SAMPLES = 1000;
  private static final double ROUNDING = 0.005;

  /** One block of the paper's tables. */
  record Block(Kernel kernel, double censored, int units) {
    double[] bandwidths() {
      return kernel == Kernel.TRIANGULAR
          ? new double[] {.03, .05, .07, .09, .11, .13, .15, .19, .21, .25, .31, .35, .41}
          : new double[] {.03, .05, .07, .09, .10, .13, .15, .20, .25, .30, .35, .40};
    }
  }

  /** One printed ratio beside ours. */
  record Cell(double probability, boolean exact, Measured ours, double printed) {
    boolean agrees() {
      return ours.agreesWith(printed, PRINTED_SAMPLES, ROUNDING);
    }
  }

  @Override
  public String name() {
    return "padgett";
  }

  @Override
  public void run(int samples, Findings findings) {
    List<Cell> all = new ArrayList<>();
    for (Block block :
        PrintedTable.rows("padgett.txt").stream().map(PadgettStudy::blockOf).distinct().toList()) {
      List<String> columns = new ArrayList<>(List.of("p", "Estimator"));
      Arrays.stream(block.bandwidths()).forEach(bandwidth -> columns.add("h = " + bandwidth));
      findings.table(
          String.format(
              Locale.ROOT,
              "Padgett, %s kernel, %.0f%% censored, n = %d: ours (theirs; * if they disagree)",
              block.kernel.name().toLowerCase(Locale.ROOT),
              100 * block.censored,
              block.units),
          columns.toArray(String[]::new));
      for (List<Cell> line : compare(block, samples)) {
        List<Object> row = new ArrayList<>();
        row.add(Findings.decimals(2, line.get(0).probability));
        row.add(line.get(0).exact ? "exact" : "approximate");
        for (Cell cell : line) {
          String printed = Findings.decimals(2, cell.printed) + (cell.agrees() ? "" : "*");
          row.add(cell.ours.format(2) + " (" + printed + ")");
        }
        findings.row(row.toArray());
        all.addAll(line);
      }
    }
    findings.table(
        "Padgett's ratios within three standard errors of ours", "p", "Exact", "Approximate");
    for (double probability : PROBABILITIES) {
      findings.row(
          Findings.decimals(2, probability),
          agreement(all, probability, true),
          agreement(all, probability, false));
    }
  }

  /** The block's lines in the paper's order: for each p the exact, then the approximate one. */
  static List<List<Cell>> compare(Block block, int samples) {
    Simulation errors = simulate(block, samples);
    List<List<Cell>> lines = new ArrayList<>();
    for (List<String> printed : PrintedTable.rows("padgett.txt")) {
      if (blockOf(printed).equals(block)) {
        int p = lines.size() / 2;
        boolean exact = printed.get(4).equals("a");
        List<Cell> line = new ArrayList<>();
        for (int h = 0; h < block.bandwidths().length; h++) {
          Measured ours = errors.squareRatio(slot(h, p), slot(h, p) + (exact ? 1 : 2));
          line.add(new Cell(PROBABILITIES[p], exact, ours, Double.parseDouble(printed.get(5 + h))));
        }
        lines.add(line);
      }
    }
    return lines;
  }

  /** As in the paper, the largest observation stands in for a quantile that is not reached. */
  static double productLimit(SurvivalCurve curve, double probability) {
    double quantile = curve.quantile(probability);
    return Double.isNaN(quantile) ? curve.table().largestTime() : quantile;
  }

  private static Simulation simulate(Block block, int samples) {
    double[] bandwidths = block.bandwidths();
    double rate = block.censored / (1 - block.censored);
    return new Simulation(
        block.toString(),
        samples,
        random -> {
          SurvivalCurve curve =
              SurvivalCurve.of(RiskTable.of(Law.exponential().sample(random, block.units, rate)));
          double[] errors = new double[slot(bandwidths.length, 0)];
          for (int h = 0; h < bandwidths.length; h++) {
            KernelQuantileFunction function =
                KernelQuantileFunction.of(
                    curve, block.kernel, Bandwidth.fixed(bandwidths[h]), Boundary.NONE);
            for (int p = 0; p < PROBABILITIES.length; p++) {
              double truth = -Math.log1p(-PROBABILITIES[p]);
              KernelQuantile quantile = function.at(PROBABILITIES[p]);
              errors[slot(h, p)] = productLimit(curve, PROBABILITIES[p]) - truth;
              errors[slot(h, p) + 1] = quantile.exact() - truth;
              errors[slot(h, p) + 2] = quantile.approximate() - truth;
            }
          }
          return errors;
        });
  }

  /** Where the three errors at a bandwidth and a probability begin. */
  private static int slot(int bandwidth, int probability) {
    return 3 * (bandwidth * PROBABILITIES.length + probability);
  }

  private static Block blockOf(List<String> printed) {
    return new Block(
        Kernel.valueOf(printed.get(0)),
        Double.parseDouble(printed.get(1)),
        Integer.parseInt(printed.get(2)));
  }

  private static String agreement(List<Cell> all, double probability, boolean exact) {
    List<Cell> cells =
        all.stream()
            .filter(cell -> cell.probability == probability && cell.exact == exact)
            .toList();
    return cells.stream().filter(Cell::agrees).count() + " of " + cells.size();
  }
}
