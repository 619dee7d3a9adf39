package org.residua.benchmarks.speed;

import java.io.IOException;

/** The Hazard Estimator beside R's curve, which is where smoothing would only start. */
final class HazardSpeed implements SpeedPart {
  @Override
  public String name() {
    return "hazard";
  }

  @Override
  public void run(Bench bench) throws IOException {
    double ours = bench.time("hazard", Bench.MILLION, 1);
    double theirs = bench.stopwatch().freadAndSurvfit(bench.csv(Bench.MILLION, false, 1, 1), false);
    bench.ratios().faster("hazard, 1,000,000 rows", ours, "fread and survfit", theirs, 2);
    double tenth = bench.time("hazard", Bench.MILLION / 10, 1);
    bench.ratios().within("hazard, 1,000,000 rows", ours, "100,000 rows", tenth, 13);
  }
}
