package org.residua.analysis.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.residua.core.fit.Census;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LawFit.Estimate;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.survival.Limits;

/** The figures that a group's chosen law gives. What it cannot give is NaN. */
sealed interface LawReading {
  /** A parameter of which nothing is known. */
  Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Limits.MISSING);

  /**
   * A quantile, or survival at an age.
   *
   * @param alternatives the range of the estimate over the laws that fit about as well
   */
  record Figure(double estimate, Limits limits, Limits alternatives) {
    static final Figure MISSING = new Figure(Double.NaN, Limits.MISSING, Limits.MISSING);

    /** Whether another law's estimate lies outside the limits. */
    boolean isDisputed() {
      return alternatives.lower() < limits.lower() || alternatives.upper() > limits.upper();
    }
  }

  Family family();

  /** The law to draw and to choose ages by: the estimate, or else the bound. */
  Optional<Law> guide();

  Estimate shape();

  Estimate scale();

  Figure quantile(double probability);

  Figure survival(double age);

  /** Whether an age lies outside those at which units were seen. */
  static boolean isBeyond(Census census, double age) {
    return age > census.oldest() || age < census.youngest();
  }

  /** A law at the maximum of its likelihood. */
  record Fitted(LawFit fit, List<Law> alternatives, FitOptions options) implements LawReading {
    @Override
    public Family family() {
      return fit.law().family();
    }

    @Override
    public Optional<Law> guide() {
      return Optional.of(fit.law());
    }

    @Override
    public Estimate shape() {
      return fit.shape(options.limits(), options.significanceLevel());
    }

    @Override
    public Estimate scale() {
      return fit.scale(options.limits(), options.significanceLevel());
    }

    @Override
    public Figure quantile(double probability) {
      return figure(
          law -> law.quantile(probability),
          fit.quantileLimits(probability, options.limits(), options.significanceLevel()));
    }

    @Override
    public Figure survival(double age) {
      return figure(
          law -> law.survival(age),
          fit.survivalLimits(age, options.limits(), options.significanceLevel()));
    }

    private Figure figure(ToDoubleFunction<Law> value, Limits limits) {
      double estimate = value.applyAsDouble(fit.law());
      double lowest = estimate;
      double highest = estimate;
      for (Law law : alternatives) {
        double other = value.applyAsDouble(law);
        // A normal law's quantile below age 0 shows only that it does not hold there.
        if (other >= 0) {
          lowest = Math.min(lowest, other);
          highest = Math.max(highest, other);
        }
      }
      return new Figure(estimate, limits, new Limits(lowest, highest));
    }
  }

  /** The one-sided lower limits of a law of known shape, when no unit has failed. */
  record Bounded(Law bound) implements LawReading {
    @Override
    public Family family() {
      return bound.family();
    }

    @Override
    public Optional<Law> guide() {
      return Optional.of(bound);
    }

    @Override
    public Estimate shape() {
      return new Estimate(bound.shape(), Double.NaN, Limits.MISSING);
    }

    @Override
    public Estimate scale() {
      return new Estimate(Double.NaN, Double.NaN, new Limits(bound.scale(), Double.NaN));
    }

    @Override
    public Figure quantile(double probability) {
      return atLeast(bound.quantile(probability));
    }

    @Override
    public Figure survival(double age) {
      return atLeast(bound.survival(age));
    }

    private static Figure atLeast(double lower) {
      return new Figure(Double.NaN, new Limits(lower, Double.NaN), Limits.MISSING);
    }
  }

  /** A law whose likelihood has no maximum. */
  record Missing(Family family) implements LawReading {
    @Override
    public Optional<Law> guide() {
      return Optional.empty();
    }

    @Override
    public Estimate shape() {
      return UNKNOWN;
    }

    @Override
    public Estimate scale() {
      return UNKNOWN;
    }

    @Override
    public Figure quantile(double probability) {
      return Figure.MISSING;
    }

    @Override
    public Figure survival(double age) {
      return Figure.MISSING;
    }
  }
}
