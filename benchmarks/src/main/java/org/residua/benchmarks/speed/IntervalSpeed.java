package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.residua.analysis.interval.IntervalOptions;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.interval.TurnbullCurve;
import org.residua.core.interval.TurnbullLimits;
import org.residua.core.random.Draws;

/** Turnbull's estimate beside R's npsurv, and how it grows with its limits. */
final class IntervalSpeed implements SpeedPart {
  private static final int ROWS = 10_000;

  /** What rounding can do to a sum of that many logarithms. */
  private static final double ROUNDING = 1e-8;

  @Override
  public String name() {
    return "interval";
  }

  @Override
  public void run(Bench bench) throws IOException {
    besideNpsurv(bench);
    growth(bench, "intervals", 0);
    growth(bench, "rows, 30% of them exact", 0.3);
  }

  private static void besideNpsurv(Bench bench) throws IOException {
    Observations sample = inspected(ROWS, 0);
    double[] theirs = bench.stopwatch().rPrinted("npsurv.R", write(sample, bench.folder()));
    double ours = TurnbullCurve.of(sample, Progress.NONE).logLikelihood();
    if (ours < theirs[1] - ROUNDING) {
      throw new IllegalStateException("npsurv's log-likelihood " + theirs[1] + " beats " + ours);
    }
    bench
        .ratios()
        .faster(
            String.format(Locale.ROOT, "Turnbull, 10,000 intervals, log-likelihood %.7f", ours),
            bench.stopwatch().inMemory(() -> TurnbullCurve.of(sample, Progress.NONE)),
            String.format(Locale.ROOT, "npsurv, %.7f", theirs[1]),
            theirs[0],
            100);
  }

  private static void growth(Bench bench, String kind, double exact) {
    double before = withLimits(bench, inspected(ROWS, exact));
    for (int rows = 10 * ROWS; rows <= Bench.MILLION; rows *= 10) {
      double seconds = withLimits(bench, inspected(rows, exact));
      String work = String.format(Locale.ROOT, "Turnbull with all limits, %,d %s", rows, kind);
      bench.ratios().within(work, seconds, "a tenth of them", before, 20);
      before = seconds;
    }
  }

  private static double withLimits(Bench bench, Observations sample) {
    IntervalOptions options = IntervalOptions.DEFAULTS;
    return bench
        .stopwatch()
        .inMemory(
            () -> {
              TurnbullLimits limits =
                  TurnbullLimits.of(sample, options.significanceLevel(), Progress.NONE);
              limits.afterIntervals(Progress.NONE);
              options.probabilities().forEach(limits::ofQuantile);
            });
  }

  /** Weibull lives, inspected at random gaps until found failed, so that all ends differ. */
  private static Observations inspected(int rows, double exact) {
    SplittableRandom random = new SplittableRandom(rows);
    Observations.Builder sample = Observations.builder();
    for (int row = 0; row < rows; row++) {
      double life = 1 + Math.sqrt(Draws.exponential(random));
      double lower = 0;
      double upper = random.nextDouble();
      while (upper < life) {
        lower = upper;
        upper += random.nextDouble();
      }
      boolean timed = random.nextDouble() < exact;
      sample.add(0, timed ? life : lower, timed ? life : upper, 1);
    }
    return sample.build();
  }

  private static Path write(Observations sample, Path folder) throws IOException {
    List<String> lines = new ArrayList<>(List.of("lower,upper"));
    for (int row = 0; row < sample.size(); row++) {
      lines.add(sample.lower(row) + "," + sample.upper(row));
    }
    return Files.write(folder.resolve("intervals.csv"), lines);
  }
}
