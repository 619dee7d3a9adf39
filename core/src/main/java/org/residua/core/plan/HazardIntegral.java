package org.residua.core.plan;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.residua.core.law.Law;

/**
 * Integrals with respect to the cumulative hazard, by Gauss's rule on pieces. The pieces end at t0,
 * and are so short that neither survival nor the chance of escaping censoring changes much in one,
 * however different their time scales are.
 */
final class HazardIntegral {
  /** Far enough beyond the latest t0 allowed for the rest to vanish in rounding. */
  static final double LARGEST_HAZARD = 70;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

  /** Pieces halve this many times towards 0, where age is no smooth function of the hazard. */
  private static final int HALVINGS = 40;

  /** exp overflows soon after. */
  private static final double LARGEST_EXPONENT = 700;

  private final Law law;
  private final double[] knots;

  HazardIntegral(LifeTest test) {
    law = test.law().law();
    DoubleStream ages =
        DoubleStream.concat(
            censoringAges(0, test.conventionalCensoring()),
            censoringAges(test.t0(), test.residualCensoring()));
    knots =
        DoubleStream.concat(
                exponents(LARGEST_HAZARD),
                DoubleStream.concat(DoubleStream.of(test.t0()), ages).map(law::cumulativeHazard))
            .sorted()
            .toArray();
  }

  /** The integral between two hazards of a function of the hazard and of the age that has it. */
  double between(double from, double to, DoubleBinaryOperator integrand) {
    double sum = 0;
    double start = from;
    for (double knot : knots) {
      if (knot > start && knot < to) {
        sum += piece(start, knot, integrand);
        start = knot;
      }
    }
    return to > start ? sum + piece(start, to, integrand) : sum;
  }

  private double piece(double from, double to, DoubleBinaryOperator integrand) {
    double sum = 0;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      double hazard = from + (to - from) * RULE.getPoint(node);
      sum += RULE.getWeight(node) * integrand.applyAsDouble(hazard, law.ageAt(hazard));
    }
    return (to - from) * sum;
  }

  private static DoubleStream censoringAges(double entry, double rate) {
    return rate == 0
        ? DoubleStream.empty()
        : exponents(LARGEST_EXPONENT).map(exponent -> entry + exponent / rate);
  }

  /** Doubles up to 4, then grows by 4. */
  private static DoubleStream exponents(double largest) {
    return DoubleStream.iterate(
        Math.scalb(1.0, -HALVINGS), x -> x <= largest, x -> x + Math.min(x, 4));
  }
}
