package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The survival curve in memory. */
final class CoreSpeed implements SpeedPart {
  @Override
  public String name() {
    return "core";
  }

  @Override
  public void run(Bench bench) throws IOException, RunnerException {
    for (boolean delayed : new boolean[] {false, true}) {
      String work = "Curve in memory" + (delayed ? ", delayed entry" : "");
      double ours = jmh("curve", delayed);
      bench.ratios().within(work, ours, "`Arrays.sort`", jmh("sort", delayed), 2);
      Path file = bench.csv(Bench.MILLION, delayed, 1, 1);
      bench
          .ratios()
          .faster(
              work, ours, "`survfit`", bench.stopwatch().survfit(file, delayed), delayed ? 25 : 20);
    }
  }

  private static double jmh(String method, boolean delayed) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(CurveBenchmark.class.getSimpleName() + "." + method)
                .param("delayed", String.valueOf(delayed))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
