package org.residua.core.fit;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;

/**
 * A simulated p-value that stops once its verdict is clear: Besag and Clifford's (1991) sequential
 * rule, with a second stop for a plain misfit.
 *
 * @param resamples the most samples to simulate
 * @param significanceLevel at which the verdict is given
 */
public record SequentialBootstrap(int resamples, double significanceLevel, long seed) {
  /** The most samples, unless others are asked for. */
  public static final int DEFAULT_RESAMPLES = 999;

  /** This many larger distances end the simulation, and give p to about a fifth of itself. */
  private static final int ENOUGH_LARGER = 20;

  /** So does finding none where a p-value at the level would have given this many. */
  private static final int MISSED_AT_LEVEL = 10;

  /** A sample that allows no test is drawn again, as the data allowed one. */
  private static final int MOST_DRAWS = 50;

  private static final int BATCH = 10;

  /** Ranks a distance among simulated ones, of which those without a value are NaN. */
  FitTest test(double observed, ToDoubleFunction<SplittableRandom> simulation, Progress progress) {
    SplittableRandom seeds = new SplittableRandom(seed);
    double clearAfter = Math.ceil(MISSED_AT_LEVEL / significanceLevel) - 1;
    int done = 0;
    int larger = 0;
    while (done < resamples) {
      progress.report((double) done / resamples);
      for (double distance :
          Resampling.statistics(
              Math.min(BATCH, resamples - done),
              seeds.nextLong(),
              Progress.NONE,
              () -> random -> draw(simulation, random))) {
        done++;
        larger += distance < observed * (1 - 1e-6) ? 0 : 1;
        if (larger == ENOUGH_LARGER) {
          return new FitTest((double) larger / done, FitTest.Method.BOOTSTRAP, done);
        }
        if (larger == 0 && done >= clearAfter) {
          return new FitTest(1.0 / (done + 1), FitTest.Method.BOOTSTRAP, done);
        }
      }
    }
    return new FitTest((larger + 1.0) / (done + 1), FitTest.Method.BOOTSTRAP, done);
  }

  private static double draw(
      ToDoubleFunction<SplittableRandom> simulation, SplittableRandom random) {
    double distance = Double.NaN;
    for (int draw = 0; draw < MOST_DRAWS && Double.isNaN(distance); draw++) {
      distance = simulation.applyAsDouble(random);
    }
    return distance;
  }
}
