package org.residua.core.replace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.calibration.Rounding;
import org.residua.core.fit.LawFitter;
import org.residua.core.fit.LimitMethod;
import org.residua.core.fit.Target;
import org.residua.core.law.Family;
import org.residua.core.period.Periods;
import org.residua.core.period.Recording;
import org.residua.core.period.RiskRows;

/**
 * A sample, read for the question whether its units wear out.
 *
 * <p>Ages rounded up look like wear-out, since no unit seems to fail young. So failures that were
 * recorded by period are tested as intervals, under each direction of rounding that may hold.
 */
public final class Evidence {
  /** Periods longer than this share of the mean age at failure bend a law that ignores them. */
  private static final double COARSE = 0.05;

  private final @Nullable RiskTable table;
  private final @Nullable Periods periods;
  private final boolean coarse;
  private final LawFitter fitter;
  private final double pValue;

  /** Tests the sample. The watcher can cancel that, and later fits. */
  public Evidence(Observations sample, Recording recording, Progress watcher) {
    Lifetimes exact = sample.hasIntervals() ? null : sample.toLifetimes();
    table = exact == null ? null : RiskTable.of(exact);
    Periods found =
        table == null ? null : Periods.detect(RiskRows.of(table), recording).orElse(null);
    periods = found;
    if (exact == null || table == null || found == null) {
      coarse = false;
      fitter = LawFitter.of(sample, watcher);
      pValue =
          test(
              fitter.census().firstFailure() > 0
                  ? fitter
                  : LawFitter.of(onceWorking(sample), watcher));
      return;
    }
    boolean failsAtZero = table.time(0) == 0 && table.events(0) > 0;
    List<LawFitter> readings =
        found.directions().stream()
            .filter(way -> !(failsAtZero && way == Rounding.UP) || found.directions().size() == 1)
            .map(way -> LawFitter.of(found.intervals(exact, way), watcher))
            .toList();
    coarse = failsAtZero || found.step() == 0 || found.step() > COARSE * meanAgeAtFailure(table);
    fitter = coarse ? readings.get(0) : LawFitter.of(sample, watcher);
    pValue = readings.stream().mapToDouble(Evidence::test).reduce(0, Math::max);
  }

  /**
   * The one-sided p-value of a Weibull shape above 1, by the corrected likelihood ratio; NaN if
   * there is no such fit. It serves every law, as most have no constant failure rate to test.
   */
  public double pValue() {
    return pValue;
  }

  /** Fits laws to the ages as they stand or, if they are {@link #isCoarse coarse}, to periods. */
  public LawFitter fitter() {
    return fitter;
  }

  /** Whether the periods are too long to be ignored. */
  public boolean isCoarse() {
    return coarse;
  }

  /** The periods, if the failures were recorded by period. */
  public Optional<Periods> periods() {
    return Optional.ofNullable(periods);
  }

  /** The risk table, unless some failures are known only to an interval. */
  public Optional<RiskTable> table() {
    return Optional.ofNullable(table);
  }

  /** Units that never worked say nothing of wear-out, and leave no Weibull law to test. */
  private static Observations onceWorking(Observations sample) {
    Observations.Builder kept = Observations.builder();
    for (int row = 0; row < sample.size(); row++) {
      if (sample.upper(row) > 0) {
        kept.add(sample.entry(row), sample.lower(row), sample.upper(row), sample.count(row));
      }
    }
    Observations working = kept.build();
    return working.size() == 0 ? sample : working;
  }

  private static double test(LawFitter reading) {
    try {
      return StandardNormal.cumulative(
          reading.fit(Family.WEIBULL).fit().deviate(Target.LOG_SPREAD, 0, LimitMethod.CORRECTED));
    } catch (NotEstimableException e) {
      return Double.NaN;
    }
  }

  private static double meanAgeAtFailure(RiskTable table) {
    double sum = 0;
    for (int row = 0; row < table.size(); row++) {
      sum += table.time(row) * table.events(row);
    }
    return sum / table.totalEvents();
  }
}
