package org.residua.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.residua.analysis.calibration.Calibrator;
import org.residua.analysis.calibration.Question;
import org.residua.analysis.calibration.Simulated;
import org.residua.analysis.message.Warnings;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.ageing.AgeingClass;
import org.residua.core.ageing.AgeingStatistics;
import org.residua.core.calibration.Rounding;
import org.residua.core.random.Draws;

/**
 * The tests of ageing on 8,000 exponential units whose entries and times are completed periods. A
 * quarter enter during the first period, and so read as observed from new.
 */
final class RoundedEntryStudy implements Study {
  private static final int UNITS = 8000;

  @Override
  public String name() {
    return "ageing-entries";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Entries rounded down to 0: true nulls in which wear-out is found",
        "The other units",
        "Mean life in periods",
        "NBU",
        "NBU without a warning",
        "NBUE",
        "NBUE without a warning");
    double worst = 0;
    for (boolean othersLater : new boolean[] {true, false}) {
      for (int mean : new int[] {3, 10}) {
        String others = othersLater ? "enter in the next three periods" : "are observed from new";
        List<Share> shares =
            Shares.of(
                others + mean,
                samples,
                random -> outcomes(draw(random, mean, othersLater), random.nextLong()));
        findings.row(Stream.concat(Stream.of(others, mean), shares.stream()).toArray());
        worst = Math.max(worst, Math.max(shares.get(1).value(), shares.get(3).value()));
      }
    }
    findings.atMost(
        "Rounded entries, most wear-out found without a warning", worst, NbuStudy.MOST_REJECTED);
  }

  /**
   * As counts by entry and time. A unit that fails in the period of a later entry is never at risk.
   */
  private static Lifetimes draw(SplittableRandom random, int mean, boolean othersLater) {
    Lifetimes.Builder sample = Lifetimes.builder();
    double hazard = -Math.expm1(-1.0 / mean);
    for (int quarter = 0; quarter < 4; quarter++) {
      int entry = othersLater ? quarter : 0;
      long left = UNITS / 4;
      for (int period = entry; left > 0; period++) {
        // The mean of the chance to fail over an entry that is uniform in its period.
        boolean inPart = period == entry && (othersLater || quarter == 0);
        long failed = Draws.binomial(random, left, inPart ? 1 - mean * hazard : hazard);
        if (entry == 0 || period > entry) {
          sample.add(entry, period, true, failed);
        }
        left -= failed;
      }
    }
    return sample.build();
  }

  private static boolean[] outcomes(Lifetimes sample, long seed) {
    RiskTable table = RiskTable.of(sample);
    Calibrator calibrator =
        new Calibrator(0.05, 1, Rounding.DOWN, null, Rejections.FOR_LEVEL, seed, true, false);
    int nbue = AgeingStatistics.indexOf(AgeingClass.NBUE);
    boolean[] outcomes = new boolean[4];
    int next = 0;
    for (Question question :
        List.of(
            NbuStudy.wearOut(table),
            new Question(
                AgeingStatistics.COUNT,
                AgeingStatistics::new,
                all -> new double[] {all.get(nbue).upperTail()}))) {
      Simulated simulated =
          calibrator.simulate(sample, table, question, new Warnings(), Progress.NONE);
      boolean found =
          calibrator.isSignificant(question.tails().apply(simulated.distributions())[0]);
      outcomes[next++] = found;
      outcomes[next++] = found && !simulated.restsOnFirstStep();
    }
    return outcomes;
  }
}
