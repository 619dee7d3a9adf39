package org.residua.analysis.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.core.plan.LifeTest;
import org.residua.core.plan.LifetimeFamily;
import org.residua.core.plan.LifetimeLaw;

/**
 * The Life Test Planner's settings. The defaults are the example of Kvam, Singh and Tiwari. A value
 * out of range is refused with a {@link BadInputException}, at the latest by {@link #analysis}.
 */
public final class PlanOptions {
  /** The most units in either sample. */
  public static final long MAX_UNITS = 1_000_000_000_000_000L;

  /** Scales and rates stay within this factor of 1, so that no product of them overflows. */
  private static final double WIDEST_RANGE = 1e100;

  private LifetimeFamily family = LifetimeFamily.WEIBULL;
  private @Nullable Double shape;
  private double scale = 1;
  private double t0 = 0.5;
  private long conventional = 20;
  private long residual = 20;
  private double conventionalCensoring;
  private double residualCensoring;
  private double[] chosenTimes = {};
  private PlanFigure figure = PlanFigure.EFFICIENCY;

  /** The family of the assumed lifetime law. */
  public PlanOptions distribution(LifetimeFamily value) {
    family = value;
    return this;
  }

  /** Its shape; null for the paper's: Weibull 2, lognormal 0.4, gamma 3.5. */
  public PlanOptions shape(@Nullable Double value) {
    shape = value;
    return this;
  }

  /** Its scale, in the unit of time. */
  public PlanOptions scale(double value) {
    String setting = "The scale (--scale)";
    scale = atMostWidest(setting, Require.positive(setting, value));
    if (scale < 1 / WIDEST_RANGE) {
      throw new BadInputException(
          "{} of {} is too small. Use another unit of time.", setting, value);
    }
    return this;
  }

  /** The age that the residual-life units have reached. */
  public PlanOptions t0(double value) {
    t0 = Require.notNegative("The age t0 (--t0)", value);
    return this;
  }

  /** The number m of units observed from new. */
  public PlanOptions conventional(long units) {
    conventional = units("The number of conventional units (--conventional)", units, 1);
    return this;
  }

  /** The number n of units observed from t0. */
  public PlanOptions residual(long units) {
    residual = units("The number of residual units (--residual)", units, 0);
    return this;
  }

  /** The rate at which conventional units are censored, per unit of time. */
  public PlanOptions conventionalCensoring(double rate) {
    String setting = "The conventional censoring rate (--conventional-censoring)";
    conventionalCensoring = atMostWidest(setting, Require.notNegative(setting, rate));
    return this;
  }

  /** The rate at which residual-life units are censored, per unit of time from t0. */
  public PlanOptions residualCensoring(double rate) {
    String setting = "The residual censoring rate (--residual-censoring)";
    residualCensoring = atMostWidest(setting, Require.notNegative(setting, rate));
    return this;
  }

  /** The times of the efficiency table's rows; none for t0 and the percentiles. */
  public PlanOptions chosenTimes(double... values) {
    chosenTimes = Require.times(values);
    return this;
  }

  /** What to draw. */
  public PlanOptions figure(PlanFigure value) {
    figure = value;
    return this;
  }

  /** The analysis, which takes no input: tables efficiency, summary and alternatives. */
  public Analysis analysis() {
    LifetimeLaw law = new LifetimeLaw(family, checkedShape(), scale);
    if (law.survival(t0) < LifeTest.LEAST_SURVIVAL_AT_T0) {
      throw new BadInputException(
          "Practically no unit reaches the age t0 (--t0) of {}: the median life is {}. Give t0 and"
              + " the scale (--scale) in the same unit of time.",
          t0,
          law.quantile(0.5));
    }
    return new PlanAnalysis(
        new LifeTest(law, t0, conventional, residual, conventionalCensoring, residualCensoring),
        chosenTimes,
        figure);
  }

  private double checkedShape() {
    if (shape == null) {
      return switch (family) {
        case WEIBULL -> 2;
        case LOGNORMAL -> 0.4;
        case GAMMA -> 3.5;
        case EXPONENTIAL -> 1;
      };
    }
    if (family.allows(shape)) {
      return shape;
    }
    if (family == LifetimeFamily.EXPONENTIAL) {
      throw new BadInputException(
          "An exponential lifetime has no shape (--shape). Leave it out, or choose the Weibull"
              + " distribution (--distribution).");
    }
    throw new BadInputException(
        "The shape (--shape) of a {} lifetime must be from {} to {}, not {}.",
        family == LifetimeFamily.WEIBULL ? "Weibull" : family.name().toLowerCase(Locale.ROOT),
        family.smallestShape(),
        family.largestShape(),
        shape);
  }

  private static long units(String setting, long value, long fewest) {
    if (value < fewest || value > MAX_UNITS) {
      throw new BadInputException(
          "{} must be from {} to {}, not {}.", setting, fewest, MAX_UNITS, value);
    }
    return value;
  }

  private static double atMostWidest(String setting, double value) {
    if (value > WIDEST_RANGE) {
      throw new BadInputException(
          "{} of {} is too large. Use another unit of time.", setting, value);
    }
    return value;
  }
}
