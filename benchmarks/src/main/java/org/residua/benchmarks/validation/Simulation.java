package org.residua.benchmarks.validation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;

/** Several numbers from each of many simulated samples, so that estimators share their samples. */
final class Simulation {
  private final double[][] outcomes;

  /** Runs the trial on all cores, seeded by the setting's description. */
  Simulation(String setting, int samples, Function<SplittableRandom, double[]> trial) {
    double[][] all = new double[samples][];
    Resampling.forEach(
        samples,
        Share.seed(setting),
        Progress.NONE,
        () -> (index, random) -> all[index] = trial.apply(random));
    outcomes = all;
  }

  /** The mean of a function of a sample's numbers, over the samples in which it is not NaN. */
  Measured mean(ToDoubleFunction<double[]> figure) {
    double[] values =
        Arrays.stream(outcomes).mapToDouble(figure).filter(value -> !Double.isNaN(value)).toArray();
    int size = values.length;
    double mean = Arrays.stream(values).sum() / size;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Measured(mean, Math.sqrt(squares / (size - 1) / size), size);
  }

  /** The mean of one of the numbers' squares. */
  Measured meanSquare(int number) {
    return mean(row -> row[number] * row[number]);
  }

  /** One number's mean square over another's, with the delta method's standard error. */
  Measured squareRatio(int top, int bottom) {
    double divisor = meanSquare(bottom).value();
    double ratio = meanSquare(top).value() / divisor;
    Measured excess = mean(row -> row[top] * row[top] - ratio * row[bottom] * row[bottom]);
    return new Measured(ratio, excess.standardError() / divisor, excess.samples());
  }
}
