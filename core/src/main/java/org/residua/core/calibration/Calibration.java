package org.residua.core.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.random.Resampling;

/**
 * What a sample would look like without ageing: exponential lifetimes at the fitted mean, censoring
 * times from the reversed product-limit curve, the observed entry times and the data's own
 * rounding. It depends on the risk table alone, so not on row order, counts or the unit of time.
 * Immutable.
 */
public final class Calibration {
  /** With fewer failures there is nothing to compare. */
  public static final int FEWEST_FAILURES = 2;

  /** Up to this many failures, each is simulated. */
  public static final int MOST_SINGLE_FAILURES = 300;

  /** The same limit on the distinct times of exit and entry. */
  public static final int MOST_SINGLE_TIMES = 5000;

  /** A draw has enough failures more often than not, so this limit only guarantees an end. */
  private static final int MOST_ATTEMPTS = 100;

  /** The steps of a grid must be whole numbers that are never tied. */
  private static final double MOST_STEPS = 1e9;

  /** How the samples are simulated. */
  public enum Method {
    /** Failure by failure. */
    UNITS,
    /** As counts in the cells of the data's own grid. */
    GRID,
    /** As counts in bins, to which the data are reduced as well. */
    BINS
  }

  private final NullModel model;
  private final Simulation simulation;

  private Calibration(NullModel model) {
    this.model = model;
    RiskTable table = model.table();
    boolean small =
        table.totalEvents() <= MOST_SINGLE_FAILURES
            && table.size() + table.entries().size() <= MOST_SINGLE_TIMES;
    simulation = small ? new UnitSimulation(model) : new BinnedSimulation(model);
  }

  /**
   * Fits the null model to a sample, whose risk table is given with it.
   *
   * @param resolution the step to which times were rounded; 0 for exact times, null to detect it
   * @throws NotEstimableException if the sample cannot tell ageing from its absence
   */
  public static Calibration of(
      Lifetimes sample, RiskTable table, Rounding rounding, @Nullable Double resolution) {
    requireFailures(table);
    if (table.size() == 1 && (resolution == null || table.largestTime() == 0)) {
      throw new NotEstimableException(
          "All units have the same time, so the data do not show how finely it was measured. If"
              + " you know, set the resolution (--resolution).");
    }
    double step = resolution == null ? Resolution.detect(table) : resolution;
    boolean rounded = step > table.largestTime() / MOST_STEPS;
    Clock clock = new Clock(rounded ? step : table.largestTime(), rounded, rounding);
    RiskTable onGrid = clock.onGrid(sample, table);
    requireFailures(onGrid);
    if (rounded && rounding == Rounding.UP && onGrid.time(0) == 0 && onGrid.events(0) > 0) {
      throw new NotEstimableException(
          "A unit failed at time 0, which times that were rounded up cannot show. Choose another"
              + " rounding (--rounding), or leave out units that never worked.");
    }
    NullModel model = new NullModel(onGrid, clock);
    if (rounded && clock.label(onGrid.largestTime()) <= clock.record(0)) {
      throw new NotEstimableException(
          "All times fall in the first step of the resolution (--resolution), so there are no ages to compare.");
    }
    return new Calibration(model);
  }

  /** How the samples are simulated. */
  public Method method() {
    return simulation.method();
  }

  /** The step to which simulated times are rounded; 0 if they are exact. */
  public double resolution() {
    return model.clock().isRounded() ? model.clock().unit() : 0;
  }

  /** Whether failures heap on some times far more than that rounding explains. */
  public boolean isHeaped() {
    return Resolution.isHeaped(model.table(), resolution());
  }

  /**
   * About how many standard errors a statistic of ageing moves if the times were rounded up or down
   * and not to the nearest step. J moves by an eighth of the step over the mean life, and its
   * standard error is near an eighth over the root of the failures.
   */
  public double effectOfRoundingDirection() {
    RiskTable table = model.table();
    if (!model.clock().isRounded() || table.entries().fromNew() == 0) {
      return 0;
    }
    double failures = (double) table.totalEvents();
    double sum = 0;
    for (int row = 0; row < table.size(); row++) {
      sum += table.events(row) * model.label(row);
    }
    return Math.sqrt(failures) / Math.max(1, sum / failures);
  }

  /** The data, tabulated just as the simulated samples are. */
  public SampleTable observed() {
    return simulation.observed();
  }

  /**
   * Draws samples for one thread, each into the same table. Like the data, each has enough failures
   * for a test.
   */
  public Function<SplittableRandom, SampleTable> sampler() {
    SampleTable sample = new SampleTable(Bins.MOST);
    return random -> {
      int attempts = 0;
      do {
        simulation.draw(random, sample);
      } while (sample.failures() < FEWEST_FAILURES && ++attempts < MOST_ATTEMPTS);
      return sample;
    };
  }

  /** The null distributions of {@code count} statistics, all from the same simulated samples. */
  public List<NullDistribution> simulate(
      int count, Supplier<Statistics> statistics, int replicates, long seed, Progress progress) {
    return simulate(count, statistics, replicates, StoppingRule.NEVER, seed, progress);
  }

  /** The same from the first of those samples that the rule finds enough. */
  public List<NullDistribution> simulate(
      int count,
      Supplier<Statistics> statistics,
      int replicates,
      StoppingRule rule,
      long seed,
      Progress progress) {
    double[] observed = new double[count];
    statistics.get().evaluate(observed(), observed);
    double[][] simulated = new double[count][replicates];
    Supplier<Resampling.Worker> workers =
        () -> {
          Statistics own = statistics.get();
          Function<SplittableRandom, SampleTable> sampler = sampler();
          double[] values = new double[count];
          return (replicate, random) -> {
            own.evaluate(sampler.apply(random), values);
            for (int index = 0; index < count; index++) {
              simulated[index][replicate] = values[index];
            }
          };
        };
    for (int done = 0; ; ) {
      int next = rule.nextLook(done, replicates);
      Resampling.forEachFrom(
          done, next, seed, progress.part(0, (double) next / replicates), workers);
      List<NullDistribution> distributions =
          IntStream.range(0, count)
              .mapToObj(
                  index ->
                      new NullDistribution(observed[index], Arrays.copyOf(simulated[index], next)))
              .toList();
      if (next == replicates || rule.isDecided(distributions)) {
        return distributions;
      }
      done = next;
    }
  }

  private static void requireFailures(RiskTable table) {
    if (table.totalEvents() < FEWEST_FAILURES) {
      throw new NotEstimableException(
          (table.totalEvents() == 0 ? "No unit failed" : "Only one unit failed")
              + ", and a test of ageing needs at least two failures.");
    }
  }
}
