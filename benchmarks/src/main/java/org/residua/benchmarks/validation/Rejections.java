package org.residua.benchmarks.validation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.calibration.Calibration;
import org.residua.core.calibration.SampleTable;
import org.residua.core.calibration.Statistics;
import org.residua.core.random.Resampling;

/**
 * How often calibrated tests reject at level 0.05, on each side of each statistic. A Monte Carlo
 * test keeps its level with few replicates, and these stop once no side can reject any more.
 */
final class Rejections {
  /** The replicates of a test whose level is measured. */
  static final int FOR_LEVEL = 99;

  /** More for its power, which grows a little with them. */
  static final int FOR_POWER = 199;

  private static final double TIE = 1e-11;

  private final boolean[][] rejected;
  private final Calibration.Method[] methods;

  private Rejections(int samples, int count) {
    rejected = new boolean[samples][2 * count];
    methods = new Calibration.Method[samples];
  }

  /** Tests samples of a setting. The resolution is detected, as it is by default. */
  static Rejections of(
      TestSetting setting,
      int samples,
      int replicates,
      int count,
      Function<RiskTable, Statistics> statistics) {
    Rejections result = new Rejections(samples, count);
    Function<SplittableRandom, Lifetimes> sampler = setting.sampler();
    Resampling.forEach(
        samples,
        Share.seed(setting.toString()),
        Progress.NONE,
        () ->
            (index, random) -> {
              Lifetimes sample = sampler.apply(random);
              RiskTable table = RiskTable.of(sample);
              try {
                Calibration calibration = Calibration.of(sample, table, setting.rounding(), null);
                result.methods[index] = calibration.method();
                test(
                    calibration,
                    statistics.apply(table),
                    replicates,
                    random,
                    result.rejected[index]);
              } catch (NotEstimableException e) {
                // A sample that gets no p-value is not rejected.
              }
            });
    return result;
  }

  /** The share rejected because the statistic is small. */
  Share low(int statistic) {
    return share(2 * statistic);
  }

  /** The share rejected because it is large. */
  Share high(int statistic) {
    return share(2 * statistic + 1);
  }

  /** The share of samples that were calibrated in that way. */
  double shareOf(Calibration.Method method) {
    return Arrays.stream(methods).filter(used -> used == method).count() / (double) methods.length;
  }

  private Share share(int side) {
    long count = Arrays.stream(rejected).filter(sides -> sides[side]).count();
    return new Share((double) count / rejected.length, rejected.length);
  }

  private static void test(
      Calibration calibration,
      Statistics statistics,
      int replicates,
      SplittableRandom random,
      boolean[] rejected) {
    double[] observed = new double[rejected.length / 2];
    double[] values = new double[observed.length];
    statistics.evaluate(calibration.observed(), observed);
    Function<SplittableRandom, SampleTable> sampler = calibration.sampler();
    int tooMany = (replicates + 1) / 20;
    int[] asExtreme = new int[rejected.length];
    int open = rejected.length;
    for (int replicate = 0; replicate < replicates && open > 0; replicate++) {
      statistics.evaluate(sampler.apply(random), values);
      for (int side = 0; side < rejected.length; side++) {
        double excess = (values[side / 2] - observed[side / 2]) * (side % 2 == 0 ? 1 : -1);
        if (!(excess > TIE) && ++asExtreme[side] == tooMany) {
          open--;
        }
      }
    }
    for (int side = 0; side < rejected.length; side++) {
      rejected[side] = asExtreme[side] < tooMany;
    }
  }
}
