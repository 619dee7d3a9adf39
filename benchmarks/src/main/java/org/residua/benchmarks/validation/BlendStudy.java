package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.residua.core.RiskTable;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.survival.SurvivalCurve;

/**
 * Tables 1 to 3 of Lee, Cha and Jang: bias and mean squared error on exponential lifetimes, 10%
 * censored. The number that labels a row there is Nelson's weight, although the paper's formula
 * makes it Kaplan-Meier's.
 */
final class BlendStudy implements Study {
  private static final double[] ROWS = {0, 0.2, 0.4, 0.5, 0.6, 0.8, 1};
  private static final int AGES = 9;
  private static final int PRINTED_SAMPLES = 10_000;
  private static final double ROUNDING = 0.5e-5;

  /** One printed figure beside ours. */
  record Cell(Measured ours, double printed) {
    boolean agrees() {
      return ours.agreesWith(printed, PRINTED_SAMPLES, ROUNDING);
    }
  }

  /** One printed line: the bias or the mean squared error of one estimator at each age. */
  record Line(double nelsonWeight, String measure, List<Cell> cells) {}

  @Override
  public String name() {
    return "blend";
  }

  @Override
  public void run(int samples, Findings findings) {
    List<Cell> all = new ArrayList<>();
    for (int units : new int[] {20, 35, 50}) {
      List<String> columns = new ArrayList<>(List.of("Row", "Kaplan-Meier weight", "Measure"));
      IntStream.range(0, AGES).forEach(age -> columns.add("S = " + survival(age)));
      findings.table(
          "Lee, Cha and Jang, n = " + units + ": ours (theirs; * if they disagree)",
          columns.toArray(String[]::new));
      List<Line> lines = compare(units, 5 * samples);
      for (Line line : lines) {
        List<Object> row = new ArrayList<>();
        row.add(Findings.decimals(1, line.nelsonWeight));
        row.add(Findings.decimals(1, 1 - line.nelsonWeight));
        row.add(line.measure);
        for (Cell cell : line.cells) {
          String printed = Findings.decimals(5, cell.printed) + (cell.agrees() ? "" : "*");
          row.add(cell.ours.format(5) + " (" + printed + ")");
        }
        findings.row(row.toArray());
        all.addAll(line.cells);
      }
      findings.note(
          "Each row's bias less Kaplan-Meier's, where the Monte Carlo error cancels, differs from"
              + " the paper's by at most "
              + Findings.decimals(5, largestMisfit(lines, false))
              + ". With the rows read as Kaplan-Meier's weight, by "
              + Findings.decimals(5, largestMisfit(lines, true))
              + ".");
    }
    findings.atLeast(
        "Share of the " + all.size() + " printed figures within three standard errors of ours",
        (double) all.stream().filter(Cell::agrees).count() / all.size(),
        0.95);
  }

  /** The table for one sample size, in the paper's order: bias, then MSE, for each row. */
  static List<Line> compare(int units, int samples) {
    Simulation errors = simulate(units, samples);
    List<Line> lines = new ArrayList<>();
    for (List<String> printed : PrintedTable.rows("lee-cha-jang.txt")) {
      if (Integer.parseInt(printed.get(0)) == units) {
        int row = lines.size() / 2;
        List<Cell> cells = new ArrayList<>();
        for (int age = 0; age < AGES; age++) {
          int at = row * AGES + age;
          Measured ours =
              printed.get(2).equals("bias") ? errors.mean(each -> each[at]) : errors.meanSquare(at);
          cells.add(new Cell(ours, Double.parseDouble(printed.get(3 + age))));
        }
        lines.add(new Line(ROWS[row], printed.get(2), cells));
      }
    }
    return lines;
  }

  /** How far the blends' added bias lies from the printed one, with the rows in either order. */
  static double largestMisfit(List<Line> lines, boolean mirrored) {
    double largest = 0;
    for (int row = 1; row < ROWS.length - 1; row++) {
      int ourRow = mirrored ? ROWS.length - 1 - row : row;
      for (int age = 0; age < AGES; age++) {
        Cell base = lines.get(0).cells.get(age);
        double ours = lines.get(2 * ourRow).cells.get(age).ours.value() - base.ours.value();
        double printed = lines.get(2 * row).cells.get(age).printed - base.printed;
        largest = Math.max(largest, Math.abs(ours - printed));
      }
    }
    return largest;
  }

  private static Simulation simulate(int units, int samples) {
    return new Simulation(
        "blend " + units,
        samples,
        random -> {
          RiskTable table = RiskTable.of(Law.exponential().sample(random, units, 1.0 / 9));
          SurvivalCurve curve = SurvivalCurve.of(table);
          double[] errors = new double[ROWS.length * AGES];
          for (int row = 0; row < ROWS.length; row++) {
            BlendedCurve blend = BlendedCurve.of(curve, 1 - ROWS[row]);
            for (int age = 0; age < AGES; age++) {
              errors[row * AGES + age] =
                  blend.survival(table.indexAt(-Math.log(survival(age)))) - survival(age);
            }
          }
          return errors;
        });
  }

  private static double survival(int age) {
    return (AGES - age) / 10.0;
  }
}
