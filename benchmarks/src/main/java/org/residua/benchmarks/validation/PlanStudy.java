package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.plan.AsymptoticVariance;
import org.residua.core.plan.ExactVariance;
import org.residua.core.plan.LifeTest;
import org.residua.core.plan.LifetimeFamily;
import org.residua.core.plan.LifetimeLaw;
import org.residua.core.survival.SurvivalCurve;

/**
 * The planner's formulas beside a simulation of our own survival curve: the exact ones in small
 * uncensored tests, and the asymptotic ones in large censored tests.
 */
final class PlanStudy implements Study {
  /** The percentiles at which variances are compared. */
  private static final double[] PERCENTILES = {0.4, 0.75};

  /** The risk is the mean squared error at the middles of this many equally likely slices. */
  private static final int SLICES = 200;

  // Where a simulated sample's numbers stand. The errors at the percentiles follow in pairs.
  private static final int ROOT_RISK = 0;
  private static final int CONVENTIONAL_ROOT_RISK = 1;
  private static final int SHARE_CENSORED = 2;
  private static final int ERRORS = 3;

  /** A formula's value beside the simulated one. */
  record Check(String quantity, double formula, Measured simulated) {
    double standardErrorsApart() {
      return Math.abs(simulated.value() - formula) / simulated.standardError();
    }
  }

  @Override
  public String name() {
    return "plan";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "The planner beside a simulation",
        "Lifetimes",
        "t0",
        "m",
        "n",
        "Censoring rates",
        "Quantity",
        "Formula",
        "Simulated");
    LifetimeLaw weibull = new LifetimeLaw(LifetimeFamily.WEIBULL, 2, 1);
    LifetimeLaw lognormal = new LifetimeLaw(LifetimeFamily.LOGNORMAL, 0.4, 1);
    LifetimeLaw gamma = new LifetimeLaw(LifetimeFamily.GAMMA, 3.5, 0.25);
    LifetimeLaw exponential = new LifetimeLaw(LifetimeFamily.EXPONENTIAL, 1, 2);
    double farthest = 0;
    for (LifeTest test :
        List.of(
            new LifeTest(weibull, weibull.quantile(0.2), 20, 5, 0, 0),
            new LifeTest(weibull, 0.5, 10, 10, 0, 0),
            new LifeTest(lognormal, 0.8, 20, 40, 0, 0),
            new LifeTest(gamma, 0.5, 20, 20, 0, 0),
            new LifeTest(exponential, 1, 3, 10, 0, 0),
            new LifeTest(weibull, 0.5, 200, 200, 0, 0.5),
            new LifeTest(weibull, 0.5, 200, 200, 0, 5),
            new LifeTest(lognormal, 0.8, 200, 400, 0.5, 1),
            new LifeTest(gamma, 0.5, 300, 100, 0.5, 0.1),
            new LifeTest(exponential, 0.5, 300, 300, 0.1, 0.25))) {
      for (Check check : compare(test, 5 * samples)) {
        findings.row(
            test.law().family().name().toLowerCase(Locale.ROOT),
            test.t0(),
            test.conventional(),
            test.residual(),
            test.conventionalCensoring() + ", " + test.residualCensoring(),
            check.quantity,
            Findings.decimals(6, check.formula),
            check.simulated.format(6));
        farthest = Math.max(farthest, check.standardErrorsApart());
      }
    }
    findings.atMost("Most standard errors between a formula and its simulation", farthest, 3.5);
  }

  static List<Check> compare(LifeTest test, int samples) {
    boolean censored = test.conventionalCensoring() + test.residualCensoring() > 0;
    double[] ages = Arrays.stream(PERCENTILES).map(test.law()::quantile).toArray();
    Simulation simulation =
        simulate(test, ages, censored ? AsymptoticVariance.RISK_REACH : 1, samples);
    ExactVariance exact = ExactVariance.of(test);
    AsymptoticVariance both = AsymptoticVariance.of(test);
    AsymptoticVariance alone = AsymptoticVariance.of(test.withResidual(0));
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            "relative risk",
            censored ? both.risk() / alone.risk() : exact.relativeRisk(),
            simulation.squareRatio(ROOT_RISK, CONVENTIONAL_ROOT_RISK)));
    if (censored) {
      checks.add(
          new Check(
              "residual share censored",
              test.residualShareCensored(),
              simulation.mean(row -> row[SHARE_CENSORED])));
    }
    for (int i = 0; i < ages.length; i++) {
      String where = " at F = " + PERCENTILES[i];
      double variance = censored ? both.at(ages[i])[0] : exact.at(ages[i]);
      double conventional = censored ? alone.at(ages[i])[0] : exact.conventionalAt(ages[i]);
      int at = ERRORS + 2 * i;
      checks.add(new Check("variance" + where, variance, simulation.meanSquare(at)));
      checks.add(
          new Check(
              "efficiency" + where, conventional / variance, simulation.squareRatio(at + 1, at)));
    }
    return checks;
  }

  private static Simulation simulate(LifeTest test, double[] ages, double reach, int samples) {
    double[] shares = new double[SLICES];
    Arrays.setAll(shares, slice -> reach * (slice + 0.5) / SLICES);
    double[] sliceAges = Arrays.stream(shares).map(test.law()::quantile).toArray();
    Law law = lawOf(test.law());
    return new Simulation(
        test.toString(),
        samples,
        random -> {
          Lifetimes sample = draw(test, law, random);
          SurvivalCurve both = SurvivalCurve.of(RiskTable.of(sample));
          SurvivalCurve alone =
              SurvivalCurve.of(RiskTable.of(sample.select(row -> sample.entry(row) == 0)));
          double[] outcomes = new double[ERRORS + 2 * ages.length];
          outcomes[ROOT_RISK] = rootRisk(both, sliceAges, shares);
          outcomes[CONVENTIONAL_ROOT_RISK] = rootRisk(alone, sliceAges, shares);
          long failures = both.table().totalEvents() - alone.table().totalEvents();
          outcomes[SHARE_CENSORED] = 1 - (double) failures / test.residual();
          for (int i = 0; i < ages.length; i++) {
            outcomes[ERRORS + 2 * i] = error(both, ages[i], PERCENTILES[i]);
            outcomes[ERRORS + 2 * i + 1] = error(alone, ages[i], PERCENTILES[i]);
          }
          return outcomes;
        });
  }

  private static Lifetimes draw(LifeTest test, Law law, SplittableRandom random) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (long unit = 0; unit < test.conventional(); unit++) {
      law.addUnit(sample, random, 0, test.conventionalCensoring());
    }
    for (long unit = 0; unit < test.residual(); unit++) {
      law.addUnit(sample, random, test.t0(), test.residualCensoring());
    }
    return sample.build();
  }

  /** Draws by the simulations' own generators, which share nothing with the planner's formulas. */
  private static Law lawOf(LifetimeLaw law) {
    Law standard =
        switch (law.family()) {
          case WEIBULL -> Law.weibull(law.shape());
          case LOGNORMAL -> Law.lognormal(law.shape());
          case GAMMA -> Law.gamma(law.shape());
          case EXPONENTIAL -> Law.exponential();
        };
    return new Law(
        standard.name(),
        age -> standard.survivalAt(age / law.scale()),
        random -> law.scale() * standard.draw(random));
  }

  private static double rootRisk(SurvivalCurve curve, double[] ages, double[] shares) {
    double sum = 0;
    for (int i = 0; i < ages.length; i++) {
      sum += Math.pow(error(curve, ages[i], shares[i]), 2);
    }
    return Math.sqrt(sum / ages.length);
  }

  private static double error(SurvivalCurve curve, double age, double failed) {
    return curve.survival(curve.table().indexAt(age)) - (1 - failed);
  }
}
