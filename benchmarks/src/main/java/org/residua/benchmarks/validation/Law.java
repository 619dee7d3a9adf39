package org.residua.benchmarks.validation;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.residua.core.Lifetimes;
import org.residua.core.StandardNormal;
import org.residua.core.random.Draws;

/** A true law of lifetimes to simulate from. */
record Law(String name, DoubleUnaryOperator survival, ToDoubleFunction<SplittableRandom> sampler) {
  private static final int EVALUATIONS = 1000;
  private static final int CENSORING_NODES = 2000;

  /** With mean 1. */
  static Law exponential() {
    return new Law("exponential", t -> Math.exp(-t), Draws::exponential);
  }

  /** With scale 1. */
  static Law weibull(double shape) {
    return new Law(
        "Weibull " + shape,
        t -> Math.exp(-Math.pow(t, shape)),
        random -> Math.pow(Draws.exponential(random), 1 / shape));
  }

  /** With scale 1. */
  static Law gamma(double shape) {
    return new Law(
        "gamma " + shape,
        t -> Gamma.regularizedGammaQ(shape, t),
        random -> Draws.gamma(random, shape));
  }

  /** With median 1. */
  static Law lognormal(double sigma) {
    return new Law(
        "lognormal " + sigma,
        t -> StandardNormal.cumulative(-Math.log(t) / sigma),
        random -> Math.exp(sigma * Draws.normal(random)));
  }

  double draw(SplittableRandom random) {
    return sampler.applyAsDouble(random);
  }

  double survivalAt(double age) {
    return survival.applyAsDouble(age);
  }

  double quantile(double probability) {
    return new BrentSolver(1e-12).solve(EVALUATIONS, t -> 1 - survivalAt(t) - probability, 0, 1e4);
  }

  /** The rate of exponential censoring times that censors the given share of units from new. */
  double censoringRate(double share) {
    return share == 0
        ? 0
        : new BrentSolver(1e-9).solve(EVALUATIONS, rate -> censoredAt(rate) - share, 1e-6, 1e3);
  }

  /** Units from new under exponential censoring at the given rate, which may be 0. */
  Lifetimes sample(SplittableRandom random, int units, double censoringRate) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < units; unit++) {
      addUnit(sample, random, 0, censoringRate);
    }
    return sample.build();
  }

  /** Adds a unit that is known to have reached age {@code entry}, and is censored only after it. */
  void addUnit(
      Lifetimes.Builder sample, SplittableRandom random, double entry, double censoringRate) {
    double life = draw(random);
    while (life <= entry * (1 + 1e-9)) {
      life = draw(random);
    }
    double end =
        censoringRate == 0
            ? Double.POSITIVE_INFINITY
            : entry * (1 + 1e-9) + Draws.exponential(random) / censoringRate;
    sample.add(entry, Math.min(life, end), life <= end, 1);
  }

  /** The mean of S(C), by the midpoint rule over the quantiles of the censoring time C. */
  private double censoredAt(double rate) {
    double sum = 0;
    for (int node = 0; node < CENSORING_NODES; node++) {
      sum += survivalAt(-Math.log((node + 0.5) / CENSORING_NODES) / rate);
    }
    return sum / CENSORING_NODES;
  }
}
