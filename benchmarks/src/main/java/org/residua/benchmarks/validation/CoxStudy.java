package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.StandardNormal;
import org.residua.core.cox.CoxData;
import org.residua.core.cox.CoxFit;
import org.residua.core.cox.ProportionalityTest;
import org.residua.core.cox.TieMethod;
import org.residua.core.random.Draws;
import org.residua.core.regression.Design;
import org.residua.core.regression.TermStatus;

/**
 * Cox Regression: the coverage of its 90% limits, and the level and power of its assumption test.
 */
final class CoxStudy implements Study {
  private static final double LEVEL = 0.1;
  private static final double TEST_LEVEL = 0.05;

  /**
   * How the rows come about. Lives are Weibull of shape 1.5, and all but the first are censored.
   */
  enum Kind {
    COMPLETE("complete"),
    CENSORED("half censored"),
    RARE("nine tenths censored"),
    ROUNDED("ages in about 20 periods"),
    DELAYED("delayed entry, two strata"),
    CHANGING("a covariate that changes, robust errors"),
    PAIRED("like units in pairs, robust errors");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** About so many failures; terms are normal and 0/1 by turns, with coefficients of ±0.5. */
  record Setting(Kind kind, int terms, int failures) {
    @Override
    public String toString() {
      return kind.label + "; " + terms + " | " + failures;
    }
  }

  /** The shares, in the order of the table's columns. Like terms are pooled. */
  record Outcome(
      Measured numbers, Measured levels, Measured overall, Measured single, Measured plain) {}

  @Override
  public String name() {
    return "cox";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Cox Regression: 90% limits, and the assumption test at 0.05 under proportional hazards",
        "Data; terms",
        "Failures",
        "Covers, numbers",
        "Covers, levels",
        "Rejects all together",
        "Rejects one term",
        "All together, uncorrected");
    List<Outcome> outcomes = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (int[] size : new int[][] {{1, 10}, {2, 20}, {5, 50}, {10, 100}, {2, 200}}) {
        Setting setting = new Setting(kind, size[0], size[1]);
        Outcome outcome = measure(setting, samples);
        findings.row(
            setting,
            outcome.numbers().value(),
            size[0] > 1 ? outcome.levels().value() : "",
            outcome.overall().value(),
            outcome.single().value(),
            outcome.plain().value());
        outcomes.add(outcome);
      }
    }
    findings.atLeast(
        "Lowest coverage of a coefficient",
        outcomes.stream()
            .flatMap(each -> Stream.of(each.numbers(), each.levels()))
            .filter(each -> each.samples() > 0)
            .mapToDouble(Measured::value)
            .min()
            .orElseThrow(),
        0.87);
    findings.atMost(
        "Most rejections of proportional hazards",
        outcomes.stream()
            .mapToDouble(each -> Math.max(each.overall().value(), each.single().value()))
            .max()
            .orElseThrow(),
        0.065);
    findings.table("Cox Regression: two groups of 100", "Setting", "Share");
    findings.row("The test rejects Weibull shapes 1 against 1.5", power(samples));
    List<Share> rare = rareLevel(samples);
    findings.row("Hazard ratio 0.1 and about 12 failures: the estimate is Firth's", rare.get(0));
    findings.row("The same: the 90% limits cover", rare.get(1));
  }

  static Outcome measure(Setting setting, int samples) {
    Simulation simulation =
        new Simulation("cox " + setting, samples, random -> trial(setting, random));
    return new Outcome(
        simulation.mean(row -> row[0]),
        simulation.mean(row -> row[1]),
        simulation.mean(row -> row[2]),
        simulation.mean(row -> row[3]),
        simulation.mean(row -> row[4]));
  }

  private static double[] trial(Setting setting, SplittableRandom random) {
    int terms = setting.terms();
    CoxFit fit = fit(() -> draw(setting, random));
    ProportionalityTest test = fit.checks(setting.kind() == Kind.PAIRED).proportionality();
    IntPredicate covers = term -> Shares.holds(fit.coefficient(term, LEVEL).limits(), truth(term));
    int[] tested =
        IntStream.range(0, terms)
            .filter(term -> fit.status(term) == TermStatus.ESTIMATED)
            .toArray();
    return new double[] {
      share(IntStream.range(0, terms).filter(term -> term % 2 == 0), covers),
      share(IntStream.range(0, terms).filter(term -> term % 2 == 1), covers),
      test.corrected(tested).pValue() <= TEST_LEVEL ? 1 : 0,
      share(IntStream.of(tested), term -> test.corrected(term).pValue() <= TEST_LEVEL),
      test.of(tested).pValue() <= TEST_LEVEL ? 1 : 0
    };
  }

  private static double share(IntStream terms, IntPredicate test) {
    return terms.map(term -> test.test(term) ? 1 : 0).average().orElse(Double.NaN);
  }

  /** A sample without any failure is drawn again. */
  private static CoxFit fit(Supplier<CoxData> draw) {
    CoxData data = draw.get();
    Lifetimes rows = data.lifetimes();
    return IntStream.range(0, rows.rows()).anyMatch(rows::failed)
        ? CoxFit.of(data, TieMethod.EFRON, Progress.NONE)
        : fit(draw);
  }

  private static double truth(int term) {
    return term % 2 == 0 ? 0.5 : -0.5;
  }

  private static CoxData draw(Setting setting, SplittableRandom random) {
    Kind kind = setting.kind();
    int units = setting.failures() * (kind == Kind.COMPLETE ? 1 : kind == Kind.RARE ? 10 : 2);
    Rows rows = new Rows();
    double[] x = new double[setting.terms()];
    double shared = 0;
    for (int unit = 0; unit < units; unit++) {
      boolean twin = kind == Kind.PAIRED && unit % 2 == 1;
      if (!twin) {
        Arrays.setAll(x, term -> term % 2 == 0 ? Draws.normal(random) : random.nextInt(2) - 0.5);
        shared = Draws.normal(random);
      }
      // A normal score that twins share by half keeps each one's own law.
      double score = (shared + Draws.normal(random)) / Math.sqrt(2);
      double hazard = -Math.log(StandardNormal.cumulative(score));
      rows.addUnit(kind, kind == Kind.PAIRED ? unit / 2 : unit, x, hazard, random);
    }
    return rows.data(kind == Kind.CHANGING || kind == Kind.PAIRED);
  }

  static Share power(int samples) {
    return Share.of(
        "cox power",
        samples,
        random -> {
          CoxFit fit =
              twoGroups(group -> Math.pow(Draws.exponential(random), 1 / (1 + group / 2)), 3);
          return fit.checks(false).proportionality().corrected(0).pValue() <= TEST_LEVEL;
        });
  }

  static List<Share> rareLevel(int samples) {
    return Shares.of(
        "cox rare level",
        samples,
        random -> {
          CoxFit fit = twoGroups(group -> Draws.exponential(random) * (1 + 9 * group), 0.115);
          return new boolean[] {
            fit.isPenalised(), Shares.holds(fit.coefficient(0, LEVEL).limits(), Math.log(0.1))
          };
        });
  }

  private static CoxFit twoGroups(DoubleUnaryOperator life, double end) {
    double[] groups = IntStream.range(0, 200).mapToDouble(unit -> unit % 2).toArray();
    return fit(
        () -> {
          Lifetimes.Builder rows = Lifetimes.builder();
          Arrays.stream(groups).map(life).forEach(age -> rows.add(Math.min(age, end), age <= end));
          return new CoxData(rows.build(), Design.of(groups));
        });
  }

  /** Collects rows. Ages are drawn on the clock u = t^1.5, on which every hazard is constant. */
  private static final class Rows {
    private final Lifetimes.Builder lifetimes = Lifetimes.builder();
    private final List<double[]> covariates = new ArrayList<>();
    private final IntStream.Builder strata = IntStream.builder();
    private final IntStream.Builder units = IntStream.builder();

    /** The unit fails when it has built up that much hazard since its entry. */
    void addUnit(Kind kind, int unit, double[] x, double hazard, SplittableRandom random) {
      int stratum = kind == Kind.DELAYED ? unit % 2 : 0;
      double entry = kind == Kind.DELAYED && random.nextBoolean() ? random.nextDouble() : 0;
      double followed = Draws.exponential(random) / (kind == Kind.RARE ? 10 : 1);
      double end = kind == Kind.COMPLETE ? Double.POSITIVE_INFINITY : entry + followed;
      double life = entry + hazard / rate(x, stratum);
      double[] now = x.clone();
      double change = Draws.exponential(random) / 2;
      if (kind == Kind.CHANGING && change < Math.min(life, end)) {
        add(0, age(change), false, x.clone(), stratum, unit);
        now[0] = Draws.normal(random);
        life = change + (life - change) * rate(x, stratum) / rate(now, stratum);
        entry = change;
      }
      double exit = age(Math.min(life, end));
      if (kind == Kind.ROUNDED) {
        // Censoring falls at the ends of the periods, as it does with inspections.
        double lastPeriod = Math.ceil(10 * age(end));
        double period = Math.ceil(10 * age(life));
        add(0, Math.min(period, lastPeriod), period <= lastPeriod, now, stratum, unit);
      } else {
        add(age(entry), exit, life <= end, now, stratum, unit);
      }
    }

    CoxData data(boolean robust) {
      double[][] columns = new double[covariates.get(0).length][];
      Arrays.setAll(columns, term -> covariates.stream().mapToDouble(x -> x[term]).toArray());
      return new CoxData(
          lifetimes.build(),
          Design.of(columns),
          strata.build().toArray(),
          robust ? units.build().toArray() : null);
    }

    private void add(double entry, double exit, boolean failed, double[] x, int stratum, int unit) {
      lifetimes.add(entry, exit, failed, 1);
      covariates.add(x);
      strata.add(stratum);
      units.add(unit);
    }

    private static double rate(double[] x, int stratum) {
      return Math.exp(
          stratum / 2.0 + IntStream.range(0, x.length).mapToDouble(j -> truth(j) * x[j]).sum());
    }

    private static double age(double clock) {
      return Math.pow(clock, 1 / 1.5);
    }
  }
}
