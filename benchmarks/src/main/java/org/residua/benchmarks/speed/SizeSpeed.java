package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Many rows, many groups and large counts. */
final class SizeSpeed implements SpeedPart {
  @Override
  public String name() {
    return "size";
  }

  @Override
  public void run(Bench bench) throws IOException {
    for (boolean delayed : new boolean[] {false, true}) {
      List<String> command =
          Bench.command(
              "survival",
              bench.csv(10 * Bench.MILLION, delayed, 1, 1),
              delayed ? " --entry entry" : "");
      bench
          .ratios()
          .finished(
              "10,000,000 rows in 1 GiB" + (delayed ? ", delayed entry" : ""),
              bench.stopwatch().residuaInHeap("1g", command));
    }
    Path groups = bench.csv(Bench.MILLION, false, 10_000, 1);
    bench
        .ratios()
        .within(
            "10,000 groups of 100",
            bench.stopwatch().residua(Bench.command("survival", groups, " --group group")),
            "one group",
            bench.time("survival", Bench.MILLION, 1),
            3);
    for (String method : Bench.METHODS) {
      bench
          .ratios()
          .finished(
              "`" + method + "`, 2e10 units in 1,000 rows",
              bench.time(method, 1000, 20 * Bench.MILLION));
    }
  }
}
