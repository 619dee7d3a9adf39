package org.residua.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.calibration.Calibration;
import org.residua.core.calibration.NullDistribution;
import org.residua.core.calibration.Rounding;
import org.residua.core.calibration.Statistics;
import org.residua.core.calibration.StoppingRule;

/**
 * Simulates a test's null with checked settings, and warns where the p-value cannot be trusted.
 *
 * @param hasEntries whether the input gives entries, which may have been rounded to 0
 * @param stopsEarly whether a group's simulation ends once its verdicts are clear
 */
public record Calibrator(
    double significanceLevel,
    int sides,
    Rounding rounding,
    @Nullable Double resolution,
    int resamples,
    long seed,
    boolean hasEntries,
    boolean stopsEarly) {
  /** From this many groups on, the simulations stop early. */
  public static final int MANY_GROUPS = 100;

  /** Below this many failures even strong wear-out is often missed. */
  private static final int FEW_FAILURES = 10;

  /** A shift of this many standard errors takes the level from 0.05 to 0.08. */
  private static final double NOTABLE_SHIFT = 0.25;

  /** J and the ageing statistics move about this far from Weibull shape 1 to 1.02. */
  private static final double SLIGHT_DEPARTURE = 0.005;

  /** The settings for a few groups without entries. */
  public Calibrator(
      double significanceLevel,
      int sides,
      Rounding rounding,
      @Nullable Double resolution,
      int resamples,
      long seed) {
    this(significanceLevel, sides, rounding, resolution, resamples, seed, false, false);
  }

  /** These settings for an input that has that many groups. */
  public Calibrator forInput(InputRules input, int groups) {
    return new Calibrator(
        significanceLevel,
        sides,
        rounding,
        resolution,
        resamples,
        seed,
        input.hasEntryColumn(),
        groups >= MANY_GROUPS);
  }

  /** Simulates statistics of which both tails are tested. */
  public Simulated simulate(
      Lifetimes sample,
      RiskTable table,
      int count,
      Supplier<Statistics> statistics,
      Warnings warnings,
      Progress progress) {
    return simulate(sample, table, Question.ofBothTails(count, statistics), warnings, progress);
  }

  /** Simulates one group's statistics. Every group has the same seed, as if it were run alone. */
  public Simulated simulate(
      Lifetimes sample, RiskTable table, Question question, Warnings warnings, Progress progress) {
    Calibration calibration;
    try {
      calibration = Calibration.of(sample, table, rounding, resolution);
    } catch (NotEstimableException e) {
      String reason = e.getMessage();
      warnings.add("The p-value is missing. {}", reason);
      return new Simulated(List.of(), new Account(Double.NaN, Wording.forDialog(reason)));
    }
    warn(calibration, table, warnings);
    double step = calibration.resolution();
    // Entries within the first step move a statistic about as far as rounding in another direction.
    boolean inDoubt =
        hasEntries
            && calibration.effectOfRoundingDirection() > NOTABLE_SHIFT
            && FirstStep.mayHideEntries(table, step);
    List<NullDistribution> distributions =
        simulate(calibration, question, inDoubt ? progress.part(0, 0.5) : progress);
    int samples = distributions.get(0).size();
    if (samples < resamples) {
      warnings
          .forGroup("")
          .note(
              "With {} groups or more, a group's simulation stops once its verdicts are clear, after a"
                  + " tenth of the resamples at the earliest. For finer p-values, raise the number of"
                  + " resamples (--resamples).",
              MANY_GROUPS);
    }
    return new Simulated(
        distributions,
        new Account(step, describe(calibration, samples)),
        inDoubt
            && restsOnFirstStep(
                sample, step, question, distributions, warnings, progress.part(0.5, 1)));
  }

  /** The settings as if no more samples had been asked for than were simulated. */
  public Calibrator asRun(Simulated simulated) {
    return new Calibrator(
        significanceLevel,
        sides,
        rounding,
        resolution,
        simulated.samples(),
        seed,
        hasEntries,
        stopsEarly);
  }

  /** Whether a p-value is a finding. */
  public boolean isSignificant(double pValue) {
    return pValue <= significanceLevel * (1 + 1e-12);
  }

  /** What follows a finding: the advice, unless the statistic is too near its null to act on. */
  public static String advice(double departure, String advice) {
    return Math.abs(departure) < SLIGHT_DEPARTURE
        ? "But the departure from a constant failure rate is slight, and shows only because the"
            + " sample is so large."
        : advice;
  }

  /** A p-value for a sentence: "p = 0.012", or "p at most 0.0005" if it is the least possible. */
  public String quote(double pValue) {
    boolean least = pValue < (sides + 0.5) / (resamples + 1);
    // One more digit near the level, so that "p = 0.05" never stands beside "no evidence".
    int digits = Math.abs(pValue / significanceLevel - 1) < 0.1 ? 3 : 2;
    return (least ? "p at most " : "p = ") + Wording.number(pValue, digits);
  }

  /** Warns if a p-value lies within two Monte Carlo errors of the level. */
  public void checkMargin(String test, double pValue, Warnings warnings) {
    double error = Math.sqrt(significanceLevel * (sides - significanceLevel) / resamples);
    if (Math.abs(pValue - significanceLevel) < 2 * error) {
      warnings.note(
          "The {} ({}) is so near the significance level that another seed could change its"
              + " conclusion. Raise the number of resamples (--resamples).",
          test,
          quote(pValue));
    }
  }

  private List<NullDistribution> simulate(
      Calibration calibration, Question question, Progress progress) {
    StoppingRule rule =
        stopsEarly
            ? StoppingRule.at(significanceLevel / sides, question.tails())
            : StoppingRule.NEVER;
    return calibration.simulate(
        question.count(), question.statistics(), resamples, rule, seed, progress);
  }

  /** Repeats the test from the end of the first step, if it has found anything. */
  private boolean restsOnFirstStep(
      Lifetimes sample,
      double step,
      Question question,
      List<NullDistribution> distributions,
      Warnings warnings,
      Progress progress) {
    double[] tails = question.tails().apply(distributions);
    boolean rests = Arrays.stream(tails).anyMatch(tail -> isSignificant(sides * tail));
    if (rests) {
      Lifetimes later = FirstStep.after(sample, step);
      try {
        Calibration again = Calibration.of(later, RiskTable.of(later), rounding, step);
        double[] laterTails = question.tails().apply(simulate(again, question, progress));
        rests = FirstStep.carriesAFinding(tails, laterTails, significanceLevel / sides);
      } catch (NotEstimableException e) {
        // Too little lies beyond the first step for any finding to stand there.
      }
    }
    if (rests) {
      warnings.doubt(
          "A finding rests on the first step of age, and entries that were rounded down to 0 distort"
              + " the failure rate there. Unless all units with entry 0 were watched from new, set the"
              + " start time (--start) to {}.",
          step);
    } else {
      warnings.note(
          "Units with entry 0 are taken as watched from new. If some entered during the first step"
              + " of age, set the start time (--start) to {}; no finding rests on that step.",
          step);
    }
    return rests;
  }

  private void warn(Calibration calibration, RiskTable table, Warnings warnings) {
    if (table.totalEvents() < FEW_FAILURES) {
      warnings.note(
          "With only {} failures, a test can miss even strong ageing.", table.totalEvents());
    }
    if (calibration.isHeaped()) {
      warnings.grave(
          "Many more failures share a time than {} would give. Heaped or unevenly rounded times can"
              + " pass for ageing, so do not rely on the p-value. Set the resolution (--resolution)"
              + " to the step of the heaps.",
          calibration.resolution() == 0
              ? "exact times"
              : "rounding to " + Wording.number(calibration.resolution()));
    } else if (rounding == Rounding.NEAREST
        && calibration.effectOfRoundingDirection() > NOTABLE_SHIFT) {
      warnings.doubt(
          "The times are taken as rounded to the nearest {}, which is coarse enough for the"
              + " direction to change the p-value. Set the rounding (--rounding) to up if the first"
              + " period counts as 1, or to down if only completed periods count.",
          calibration.resolution());
    }
  }

  private String describe(Calibration calibration, int samples) {
    String how =
        switch (calibration.method()) {
          case UNITS -> "failure by failure";
          case GRID -> "as counts on the data's grid";
          case BINS -> "as counts in bins";
        };
    String times =
        switch (rounding) {
          case NEAREST -> "times rounded to the nearest step";
          case UP -> "times rounded up";
          case DOWN -> "times rounded down";
        };
    return Wording.fill(
        "{} samples simulated {}, {}",
        samples,
        how,
        calibration.resolution() == 0 ? "exact times" : times);
  }
}
