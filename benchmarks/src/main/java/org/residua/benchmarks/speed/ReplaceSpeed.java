package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The Replacement Optimizer beside the Distribution Fitter, whose work is most of its own. */
final class ReplaceSpeed implements SpeedPart {
  @Override
  public String name() {
    return "replace";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path file = bench.csv(Bench.MILLION, false, 1, 1);
    double fit = bench.time("fit", Bench.MILLION, 1);
    for (String law : List.of("weibull", "none")) {
      String options = " --planned-cost 1 --failure-cost 5 --distribution " + law;
      double ours = bench.stopwatch().residua(Bench.command("replace", file, options));
      bench.ratios().within("replace, " + law + ", 1,000,000 rows", ours, "fit", fit, 2);
    }
  }
}
