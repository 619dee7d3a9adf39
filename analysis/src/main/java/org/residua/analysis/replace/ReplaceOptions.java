package org.residua.analysis.replace;

import org.residua.analysis.Analysis;
import org.residua.analysis.GroupedAnalysis;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Require;
import org.residua.analysis.period.RecordedAges;
import org.residua.core.replace.Costs;

/**
 * The Replacement Optimizer's settings. A value out of range is refused at once.
 *
 * @param significanceLevel of the test of wear-out, and of the saving's limit
 * @param seed of the test of fit, and of that limit without a law
 */
public record ReplaceOptions(
    Costs costs,
    LifetimeSource source,
    RecordedAges recorded,
    double significanceLevel,
    long seed) {
  /** Beyond this ratio of the costs, the best age drowns in rounding. */
  private static final double WIDEST_RATIO = 1e9;

  /** Above this cost, its rate in a tiny unit of time could leave the range of numbers. */
  private static final double LARGEST_COST = 1e100;

  /** Checks the values. */
  public ReplaceOptions {
    Require.positive("The cost of a planned replacement (--planned-cost)", costs.planned());
    Require.positive("The cost of a failure (--failure-cost)", costs.failure());
    Require.notNegative("The discount rate (--discount)", costs.discount());
    Require.significanceLevel(significanceLevel);
    if (Math.max(costs.planned(), costs.failure()) > LARGEST_COST) {
      throw new BadInputException(
          "A cost may be at most {}. Give both in a larger unit.", LARGEST_COST);
    }
    if (costs.failure() > WIDEST_RATIO * costs.planned()) {
      throw new BadInputException(
          "The cost of a failure (--failure-cost) may be at most {} times that of a planned"
              + " replacement (--planned-cost). Give both in the same currency.",
          WIDEST_RATIO);
    }
  }

  /** The analysis of those lifetimes: the tables summary and curve. */
  public Analysis analysis(InputRules input) {
    if (source == LifetimeSource.NONE && input.hasIntervals()) {
      throw new BadInputException(
          "Failures known only to an interval need a law. Choose a distribution (--distribution).");
    }
    return GroupedAnalysis.ofObservations(input, new ReplaceMethod(input, this, 1));
  }
}
