package org.residua.core.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.core.Progress;

/**
 * Runs seeded replicates on all cores. Each replicate has a random stream of its own, fixed by the
 * seed and its index, so the result is the same on any number of threads.
 */
public final class Resampling {
  /** The seed used when none is given. */
  public static final long DEFAULT_SEED = 1;

  /** The most replicates of one run. */
  public static final int MAX_REPLICATES = 1_000_000;

  /** One thread's worker, which may keep scratch arrays between its replicates. */
  @FunctionalInterface
  public interface Worker {
    /** Computes one replicate and stores its outcome under its index. */
    void run(int index, SplittableRandom random);
  }

  private Resampling() {}

  /** One statistic per replicate, in replicate order. Each thread takes one from the supplier. */
  public static double[] statistics(
      int replicates,
      long seed,
      Progress progress,
      Supplier<ToDoubleFunction<SplittableRandom>> statistic) {
    double[] values = new double[checked(replicates)];
    forEach(
        replicates,
        seed,
        progress,
        () -> {
          ToDoubleFunction<SplittableRandom> own = statistic.get();
          return (index, random) -> values[index] = own.applyAsDouble(random);
        });
    return values;
  }

  /**
   * Runs the replicates 0 to {@code replicates - 1}. The first exception, a cancellation too, stops
   * all threads before it is passed on.
   */
  public static void forEach(
      int replicates, long seed, Progress progress, Supplier<Worker> workers) {
    forEachFrom(0, replicates, seed, progress, workers);
  }

  /** Runs only the replicates from {@code first} on, each as it would be in the whole run. */
  public static void forEachFrom(
      int first, int replicates, long seed, Progress progress, Supplier<Worker> workers) {
    long[] seeds = new SplittableRandom(seed).longs(checked(replicates)).toArray();
    AtomicInteger next = new AtomicInteger(first);
    AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    Runnable share =
        () -> {
          try {
            Worker worker = workers.get();
            for (int i = next.getAndIncrement(); i < replicates; i = next.getAndIncrement()) {
              progress.report((double) i / replicates);
              worker.run(i, new SplittableRandom(seeds[i]));
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          } finally {
            next.set(replicates);
          }
        };
    IntStream.range(0, Math.min(threads(), replicates)).parallel().forEach(thread -> share.run());
    RuntimeException cause = failure.get();
    if (cause != null) {
      throw cause;
    }
  }

  /**
   * The value that a further replicate exceeds with probability at most {@code significanceLevel}:
   * the ⌈(1 − level)(B + 1)⌉th smallest of the B values. NaN if they are too few for the level.
   */
  public static double criticalValue(double[] values, double significanceLevel) {
    int beyond = (int) Math.floor(significanceLevel * (values.length + 1) + 1e-9);
    if (beyond == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[Math.max(0, values.length - beyond)];
  }

  private static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
  }

  private static int checked(int replicates) {
    if (replicates < 1 || replicates > MAX_REPLICATES) {
      throw new IllegalArgumentException(
          "The number of replicates must be 1 to " + MAX_REPLICATES + ", not " + replicates);
    }
    return replicates;
  }
}
