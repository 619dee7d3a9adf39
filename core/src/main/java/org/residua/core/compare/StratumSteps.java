package org.residua.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.residua.core.RiskTable;
import org.residua.core.random.Draws;

/**
 * One stratum's units at risk and failures, by group, in steps from which it can be redrawn. A step
 * is a failure time or, in a long table, several neighbouring ones taken as tied.
 */
record StratumSteps(int[] groups, List<Step> steps) {
  /**
   * What was observed in one step.
   *
   * @param isSingle whether just one unit failed
   */
  record Step(double hazard, boolean isSingle, long[] atRisk, long[] events) {}

  /** The table with a step for each failure time. */
  static StratumSteps of(Stratum stratum) {
    return of(stratum, Integer.MAX_VALUE);
  }

  /**
   * The table in about that many steps, equally long on the scale arcsin √(share of the failures).
   * At both ends they also at most double, since a small group shows most by failing first or last.
   */
  static StratumSteps of(Stratum stratum, int length) {
    double after = Arrays.stream(stratum.tables()).mapToDouble(RiskTable::totalEvents).sum();
    double before = 0;
    boolean merges = stratum.rows() > length;
    List<Step> steps = new ArrayList<>();
    Merger merger = new Merger(stratum.groups().length);
    FailureTimes times = new FailureTimes(stratum.tables());
    while (times.next()) {
      double failures = (double) Arrays.stream(times.events()).sum();
      after -= failures;
      double room = Math.min(Math.min(before, after), Math.PI * Math.sqrt(before * after) / length);
      if (merger.failures > 0 && (!merges || merger.failures + failures > room)) {
        before += merger.failures;
        steps.add(merger.step());
        merger = new Merger(stratum.groups().length);
      }
      merger.add(times.atRisk(), times.events(), failures);
    }
    if (merger.failures > 0) {
      steps.add(merger.step());
    }
    return new StratumSteps(stratum.groups(), steps);
  }

  /** Adds the table to a test. */
  void addTo(LogRankTest test) {
    LogRankTest.Tally tally = test.new Tally(groups);
    steps.forEach(step -> tally.add(step.atRisk, step.events));
    tally.finish();
  }

  /**
   * Adds a table redrawn under the null. A single failure befalls any unit at risk alike, so that
   * without censoring and ties this permutes the groups. At a tie each fails with the pooled
   * hazard.
   */
  void addRedrawnTo(LogRankTest test, SplittableRandom random) {
    LogRankTest.Tally tally = test.new Tally(groups);
    long[] atRisk = new long[groups.length];
    long[] events = new long[groups.length];
    long[] observedSurvivors = new long[groups.length];
    for (Step step : steps) {
      long allAtRisk = 0;
      for (int member = 0; member < groups.length; member++) {
        long survivors = atRisk[member] - events[member];
        atRisk[member] =
            Draws.atRisk(random, survivors, observedSurvivors[member], step.atRisk[member]);
        observedSurvivors[member] = step.atRisk[member] - step.events[member];
        allAtRisk += atRisk[member];
      }
      long place = step.isSingle && allAtRisk > 0 ? random.nextLong(allAtRisk) : -1;
      boolean anyFailed = false;
      for (int member = 0; member < groups.length; member++) {
        if (step.isSingle) {
          events[member] = place >= 0 && place < atRisk[member] ? 1 : 0;
          place -= atRisk[member];
        } else {
          events[member] = Draws.binomial(random, atRisk[member], step.hazard);
        }
        anyFailed |= events[member] > 0;
      }
      if (anyFailed) {
        tally.add(atRisk, events);
      }
    }
    tally.finish();
  }

  /**
   * Sums failure times into a step. Its units at risk are those that would fail as often as the
   * group is expected to: a unit that enters or is censored within it counts by the risk that it
   * runs.
   */
  private static final class Merger {
    private final long[] events;
    private final long[] survivors;

    /** The units still working, and the failures, if all had failed at just the pooled hazard. */
    private final double[] working;

    private final double[] expected;
    private double failures;
    private double risk;

    Merger(int groups) {
      events = new long[groups];
      survivors = new long[groups];
      working = new double[groups];
      expected = new double[groups];
    }

    void add(long[] atRisk, long[] failed, double allFailed) {
      double hazard = allFailed / Arrays.stream(atRisk).sum();
      for (int member = 0; member < events.length; member++) {
        working[member] += atRisk[member] - survivors[member];
        expected[member] += hazard * working[member];
        working[member] *= 1 - hazard;
        events[member] += failed[member];
        survivors[member] = atRisk[member] - failed[member];
      }
      failures += allFailed;
      risk += hazard * (1 - risk);
    }

    Step step() {
      long[] atRisk = new long[events.length];
      Arrays.setAll(
          atRisk, member -> Math.max(events[member], Math.round(expected[member] / risk)));
      return new Step(failures / Arrays.stream(atRisk).sum(), failures == 1, atRisk, events);
    }
  }
}
