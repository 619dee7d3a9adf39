package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A million rows in many groups, beside release 0.1.0 if its jar is given. */
final class GroupsSpeed implements SpeedPart {
  @Override
  public String name() {
    return "groups";
  }

  @Override
  public void run(Bench bench) throws IOException {
    List<String> nbu = command(bench, "nbu", 10_000);
    List<String> compare = command(bench, "compare", 100);
    String nbuWork = "`nbu`, 10,000 groups of 100";
    String compareWork = "`compare`, 100 groups of 10,000";
    Stopwatch stopwatch = bench.stopwatch();
    if (bench.release().isEmpty()) {
      bench.ratios().finished(nbuWork, stopwatch.residua(nbu));
      bench.ratios().finished(compareWork, stopwatch.residua(compare));
      return;
    }
    Path jar = bench.release().get();
    bench
        .ratios()
        .faster(nbuWork, stopwatch.residua(nbu), "the release", stopwatch.jar(jar, nbu), 5);
    bench
        .ratios()
        .within(
            compareWork,
            stopwatch.residua(compare),
            "the release, without hazard ratios",
            stopwatch.jar(jar, compare),
            2);
  }

  private static List<String> command(Bench bench, String method, int groups) throws IOException {
    return Bench.command(method, bench.csv(Bench.MILLION, false, groups, 1), " --group group");
  }
}
