package org.residua.benchmarks.validation;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.RereadableTable;
import org.residua.analysis.lifetimes.AgeUnit;
import org.residua.analysis.lifetimes.InputLayout;
import org.residua.analysis.lifetimes.LifetimesOptions;
import org.residua.analysis.lifetimes.Role;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.RowSink;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.PointwiseIntervals;
import org.residua.core.survival.SurvivalCurve;

/**
 * Takes simulated registers, written with the day first, through the Builder to a survival curve.
 * Units are installed over 30 years, and those that failed before records began are absent.
 */
final class LifetimesStudy implements Study {
  private static final LocalDate AS_OF = LocalDate.of(2023, 12, 31);
  private static final DateTimeFormatter SPELLING = DateTimeFormatter.ofPattern("dd/MM/yyyy");
  private static final double YEAR = 365.25;
  private static final int YEARS_OF_INSTALLATION = 30;
  private static final int INSTALLED_UNITS = 400;

  /** The median of the Weibull lifetimes, whose shape is 2. */
  private static final double MEDIAN_YEARS = 10;

  @Override
  public String name() {
    return "lifetimes";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Survival at the true median, from a register of dates",
        "Years of records",
        "Mean estimate",
        "Coverage of the 95% interval",
        "Mean without the start of records",
        "Coverage without it");
    double lowest = 1;
    for (int years : new int[] {30, 10, 5}) {
      LocalDate start = AS_OF.minusYears(years);
      Simulation simulation =
          new Simulation(
              "register with records of " + years,
              samples,
              random -> {
                List<List<String>> rows = register(random, start);
                double[] with = estimate(rows, start.toString());
                double[] without = estimate(rows, null);
                return new double[] {with[0], with[1], without[0], without[1]};
              });
      Measured coverage = simulation.mean(row -> row[1]);
      findings.row(
          years,
          simulation.mean(row -> row[0]).format(3),
          coverage.format(3),
          simulation.mean(row -> row[2]).format(3),
          simulation.mean(row -> row[3]).format(3));
      lowest = Math.min(lowest, coverage.value());
    }
    findings.atLeast("Lowest coverage with the start of records", lowest, 0.93);
  }

  /** Failures after the as-of date stay in the register, for the Builder to censor. */
  private static List<List<String>> register(SplittableRandom random, LocalDate start) {
    List<List<String>> rows = new ArrayList<>();
    for (int unit = 0; unit < INSTALLED_UNITS; unit++) {
      LocalDate installed = AS_OF.minusDays(random.nextLong((long) (YEARS_OF_INSTALLATION * YEAR)));
      double life = MEDIAN_YEARS * Math.sqrt(random.nextExponential() / Math.log(2));
      LocalDate failed = installed.plusDays(Math.round(life * YEAR));
      if (!failed.isBefore(start)) {
        boolean known = failed.isBefore(AS_OF.plusYears(1));
        rows.add(List.of(installed.format(SPELLING), known ? failed.format(SPELLING) : ""));
      }
    }
    return rows;
  }

  /** The estimate, and 1 if its interval holds the truth. */
  private static double[] estimate(List<List<String>> rows, @Nullable String start) {
    LifetimesOptions options =
        new LifetimesOptions(
            InputLayout.DATES,
            Map.of(Role.INSTALLED, "installed", Role.FAILED, "failed"),
            new LifetimesOptions.Dates(AS_OF.toString(), start, AgeUnit.YEARS, null, List.of()),
            false,
            false);
    Collector built = new Collector();
    options
        .analysis()
        .run(List.of(new Register(rows)), Progress.NONE)
        .table("lifetimes")
        .writeTo(built);
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(built.sample.build()));
    int index = curve.table().indexAt(MEDIAN_YEARS);
    boolean holds =
        Shares.holds(PointwiseIntervals.of(curve, IntervalScale.LOG_LOG, 0.05).at(index), 0.5);
    return new double[] {curve.survival(index), holds ? 1 : 0};
  }

  private static final class Register implements RereadableTable {
    private final List<List<String>> rows;
    private int row = -1;

    Register(List<List<String>> rows) {
      this.rows = rows;
    }

    @Override
    public RereadableTable again() {
      return new Register(rows);
    }

    @Override
    public List<String> columnNames() {
      return List.of("installed", "failed");
    }

    @Override
    public boolean next() {
      return ++row < rows.size();
    }

    @Override
    public String rowName() {
      return Integer.toString(row);
    }

    @Override
    public boolean isMissing(int column) {
      return text(column).isEmpty();
    }

    @Override
    public double number(int column) {
      return Double.NaN;
    }

    @Override
    public double numberWithin(int column, UnaryOperator<String> digits) {
      return Double.NaN;
    }

    @Override
    public String text(int column) {
      return rows.get(row).get(column);
    }

    @Override
    public void close() {}
  }

  /** Takes rows of Entry, Time, Event and Count. */
  private static final class Collector implements RowSink {
    private final Lifetimes.Builder sample = Lifetimes.builder();
    private double entry;
    private double time;
    private boolean failed;

    @Override
    public void number(double value) {
      entry = time;
      time = value;
    }

    @Override
    public void flag(boolean value) {
      failed = value;
    }

    @Override
    public void count(long value) {
      sample.add(entry, time, failed, value);
    }

    @Override
    public void text(String value) {}

    @Override
    public void group(Group value) {}

    @Override
    public void missing() {}

    @Override
    public void endRow() {}
  }
}
