package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.aft.LifeRegression;
import org.residua.core.cox.CoxData;
import org.residua.core.cox.CoxFit;
import org.residua.core.cox.TieMethod;
import org.residua.core.fit.LawFitter;
import org.residua.core.law.Family;
import org.residua.core.predict.InService;
import org.residua.core.predict.LawHazard;
import org.residua.core.predict.ModelPredictor;
import org.residua.core.predict.ProportionalHazards;
import org.residua.core.random.Draws;
import org.residua.core.regression.Design;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.Profile;

/** The coverage of the 90% limits for a fleet's failures under a fitted law or regression. */
final class ModelForecastStudy implements Study {
  private static final int AGES = 20;

  /**
   * Each term, a standard normal variate or a coin, stretches life by this much on the log scale.
   */
  private static final double EFFECT = 0.3;

  /** A fleet of evenly spread ages, whose terms are shifted from those of the sample. */
  private record Fleet(long units, double youngest, double oldest, double horizon, double shift) {
    @Override
    public String toString() {
      return "%d aged %s to %s, horizon %s%s"
          .formatted(units, youngest, oldest, horizon, shift == 0 ? "" : ", terms " + shift);
    }
  }

  /**
   * A life test that stops once about that share has failed.
   *
   * @param family null for Cox's model
   * @param step to which the ages are rounded up; 0 for none
   */
  private record Test(
      Law law, @Nullable Family family, int terms, int units, double failed, double step) {
    @Override
    public String toString() {
      return "%s, %s, n = %d, %.0f failures%s"
          .formatted(
              law.name(),
              terms == 0 ? "no terms" : (family == null ? "Cox" : "accelerated") + " with " + terms,
              units,
              units * failed,
              step > 0 ? ", rounded up to " + step : "");
    }
  }

  /** A fit, which gives its model for a horizon. */
  private record Fitted(DoubleFunction<HazardModel> model, double[] centres) {}

  @Override
  public String name() {
    return "predict-models";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% limits for a fleet's failures under a model",
        "Sample; fleet", "Prediction limits", "Limits of the expected number", "Upper limit holds");
    Law wearing = Law.weibull(2);
    List<Fleet> anyAge =
        List.of(
            new Fleet(100, 0, 1, 0.1, 0),
            new Fleet(10_000, 0, 0.2, 0.1, 0),
            new Fleet(10_000, 0, 1, 0.2, 0),
            new Fleet(10_000, 0.3, 0.3, 1, 0));
    double laws = 1;
    for (Test test :
        List.of(
            new Test(wearing, Family.WEIBULL, 0, 100, 0.05, 0),
            new Test(wearing, Family.WEIBULL, 0, 10, 1, 0),
            new Test(wearing, Family.WEIBULL, 0, 50, 0.2, 0),
            new Test(Law.weibull(0.7), Family.WEIBULL, 0, 100, 0.3, 0),
            new Test(Law.lognormal(1), Family.LOGNORMAL, 0, 50, 0.2, 0),
            new Test(Law.gamma(2), Family.GAMMA, 0, 50, 0.2, 0),
            new Test(Law.exponential(), Family.EXPONENTIAL, 0, 50, 0.1, 0))) {
      laws = Math.min(laws, measure(test, anyAge, samples, findings));
    }
    List<Fleet> covered =
        List.of(
            new Fleet(100, 0, 0.4, 0.2, 0),
            new Fleet(10_000, 0, 0.4, 0.2, 0),
            new Fleet(10_000, 0.3, 0.3, 0.15, 0),
            new Fleet(10_000, 0, 0.4, 0.2, -1),
            new Fleet(10_000, 0, 0.4, 0.2, 1.5));
    double regressions = 1;
    for (Test test :
        List.of(
            new Test(wearing, null, 1, 30, 0.33, 0),
            new Test(wearing, null, 2, 60, 0.33, 0),
            new Test(wearing, null, 5, 60, 0.83, 0),
            new Test(wearing, null, 2, 500, 0.5, 0.2),
            new Test(wearing, Family.WEIBULL, 1, 30, 0.33, 0),
            new Test(wearing, Family.WEIBULL, 2, 20, 1, 0),
            new Test(wearing, Family.WEIBULL, 5, 60, 0.83, 0),
            new Test(Law.lognormal(0.6), Family.LOGNORMAL, 2, 60, 0.33, 0))) {
      regressions = Math.min(regressions, measure(test, covered, samples, findings));
    }
    findings.atLeast("The limits' coverage under a law from 5 failures, at worst", laws, 0.87);
    findings.atLeast("Under a regression from ten failures a term, at worst", regressions, 0.87);
  }

  /** Prints a row for each fleet, and gives the worst coverage. */
  private static double measure(Test test, List<Fleet> fleets, int samples, Findings findings) {
    double end = test.failed() == 1 ? Double.POSITIVE_INFINITY : test.law().quantile(test.failed());
    List<Share> shares =
        Shares.of(
            test.toString(),
            samples,
            random -> {
              boolean[] held = new boolean[3 * fleets.size()];
              Fitted fitted = fit(test, end, random);
              for (int i = 0; i < fleets.size(); i++) {
                Fleet fleet = fleets.get(i);
                Forecasts.Trial trial = trial(test, fleet, fitted, random);
                held[3 * i] = trial.predicted();
                held[3 * i + 1] = trial.expectedHolds();
                held[3 * i + 2] = (double) trial.failures() <= trial.limits().upper();
              }
              return held;
            });
    double worst = 1;
    for (int i = 0; i < fleets.size(); i++) {
      Shares.print(findings, test + "; " + fleets.get(i), shares.subList(3 * i, 3 * i + 3));
      worst = Math.min(worst, Math.min(shares.get(3 * i).value(), shares.get(3 * i + 1).value()));
    }
    return worst;
  }

  /** Draws samples until one has a fit. */
  private static Fitted fit(Test test, double end, SplittableRandom random) {
    double[][] columns = new double[test.terms()][test.units()];
    double last = test.step() > 0 ? test.step() * Math.floor(end / test.step()) : end;
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < test.units(); unit++) {
      double[] terms = drawTerms(test.terms(), 0, random);
      for (int term = 0; term < terms.length; term++) {
        columns[term][unit] = terms[term];
      }
      double life = stretch(terms) * test.law().draw(random);
      life = test.step() > 0 ? test.step() * Math.ceil(life / test.step()) : life;
      sample.add(Math.min(life, last), life <= last);
    }
    try {
      return fit(test.family(), sample.build(), columns);
    } catch (NotEstimableException e) {
      return fit(test, end, random);
    }
  }

  private static Fitted fit(@Nullable Family family, Lifetimes sample, double[][] columns) {
    if (family == null) {
      CoxFit fit =
          CoxFit.of(new CoxData(sample, Design.of(columns)), TieMethod.EFRON, Progress.NONE);
      return new Fitted(
          horizon ->
              ProportionalHazards.of(
                  fit.coefficients(), fit.covariance(), fit.baselines(), Forecasts.detect(horizon)),
          fit.centres());
    }
    Observations observed = Observations.of(sample);
    if (columns.length == 0) {
      HazardModel law = LawHazard.of(LawFitter.of(observed, Progress.NONE).fit(family).fitted());
      return new Fitted(horizon -> law, new double[0]);
    }
    List<String> names = IntStream.range(0, columns.length).mapToObj(term -> "x" + term).toList();
    LifeRegression fit =
        LifeRegression.of(observed, Design.of(columns), names, family, Progress.NONE);
    return new Fitted(
        horizon ->
            new LawHazard(
                fit.centralLaw(), fit.coefficients(), fit.covariance(), 0, fit.census().oldest()),
        fit.centres());
  }

  private static Forecasts.Trial trial(
      Test test, Fleet fleet, Fitted fitted, SplittableRandom random) {
    InService plain =
        Forecasts.spread(AGES, fleet.units() / AGES, fleet.youngest(), fleet.oldest());
    List<Profile> profiles = new ArrayList<>();
    double[] risks = new double[AGES];
    for (int row = 0; row < AGES; row++) {
      double[] terms = drawTerms(test.terms(), fleet.shift(), random);
      double stretch = stretch(terms);
      risks[row] =
          1
              - test.law().survivalAt((plain.age(row) + fleet.horizon()) / stretch)
                  / test.law().survivalAt(plain.age(row) / stretch);
      profiles.add(new Profile(0, MathArrays.ebeSubtract(terms, fitted.centres())));
    }
    InService units =
        new InService() {
          @Override
          public int size() {
            return AGES;
          }

          @Override
          public double age(int row) {
            return plain.age(row);
          }

          @Override
          public long count(int row) {
            return plain.count(row);
          }

          @Override
          public Profile profile(int row) {
            return profiles.get(row);
          }
        };
    return Forecasts.trial(
        new ModelPredictor(fitted.model().apply(fleet.horizon()), fleet.horizon()),
        units,
        risks,
        random);
  }

  /** The shift moves only the first term. */
  private static double[] drawTerms(int terms, double shift, SplittableRandom random) {
    return IntStream.range(0, terms)
        .mapToDouble(
            term ->
                (term == 0 ? shift : 0)
                    + (term % 2 == 0 ? Draws.normal(random) : random.nextInt(2) - 0.5))
        .toArray();
  }

  private static double stretch(double[] terms) {
    return Math.exp(EFFECT * Arrays.stream(terms).sum());
  }
}
