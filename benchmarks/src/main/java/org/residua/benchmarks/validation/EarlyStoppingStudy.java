package org.residua.benchmarks.validation;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.analysis.calibration.Question;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.calibration.Calibration;
import org.residua.core.calibration.NullDistribution;
import org.residua.core.calibration.Rounding;
import org.residua.core.calibration.StoppingRule;

/** The NBU test as it runs in many groups, stopping early, beside its full simulation. */
final class EarlyStoppingStudy implements Study {
  private static final double LEVEL = 0.05;
  private static final int RESAMPLES = CalibrationOptions.DEFAULT_RESAMPLES;

  @Override
  public String name() {
    return "nbu-groups";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "NBU test in many groups: wear-out found at 0.05",
        "Setting",
        "Stopping early",
        "In full",
        "Verdicts that differ",
        "Mean samples simulated");
    TestSetting flat = TestSetting.of(30, 0.2);
    double level = report(flat, samples, findings).mean(row -> row[0]).value();
    double lost =
        report(flat.with(Law.weibull(1.4)), samples, findings).mean(row -> row[1] - row[0]).value();
    findings.atMost("Stopping early, true nulls rejected", level, NbuStudy.MOST_REJECTED);
    findings.atMost("Stopping early, power lost", lost, 0.005);
  }

  private static Simulation report(TestSetting setting, int samples, Findings findings) {
    Function<SplittableRandom, Lifetimes> sampler = setting.sampler();
    Simulation outcome =
        new Simulation(
            "groups of " + setting,
            samples,
            random -> verdicts(sampler.apply(random), random.nextLong()));
    findings.row(
        setting,
        outcome.mean(row -> row[0]).format(3),
        outcome.mean(row -> row[1]).format(3),
        Findings.decimals(4, outcome.mean(row -> Math.abs(row[0] - row[1])).value()),
        Findings.decimals(0, outcome.mean(row -> row[2]).value()));
    return outcome;
  }

  /** The verdict when stopping early, that in full, and the samples that the former took. */
  private static double[] verdicts(Lifetimes sample, long seed) {
    RiskTable table = RiskTable.of(sample);
    Question question = NbuStudy.wearOut(table);
    Calibration calibration = Calibration.of(sample, table, Rounding.NEAREST, null);
    Function<StoppingRule, NullDistribution> under =
        rule ->
            calibration
                .simulate(1, question.statistics(), RESAMPLES, rule, seed, Progress.NONE)
                .get(0);
    NullDistribution early = under.apply(StoppingRule.at(LEVEL, question.tails()));
    NullDistribution full = under.apply(StoppingRule.NEVER);
    return new double[] {
      early.lowerTail() <= LEVEL ? 1 : 0, full.lowerTail() <= LEVEL ? 1 : 0, early.size()
    };
  }
}
