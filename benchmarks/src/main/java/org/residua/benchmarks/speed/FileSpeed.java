package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;

/** The whole process, from a CSV file to the summary. */
final class FileSpeed implements SpeedPart {
  @Override
  public String name() {
    return "file";
  }

  @Override
  public void run(Bench bench) throws IOException {
    for (boolean delayed : new boolean[] {false, true}) {
      Path file = bench.csv(Bench.MILLION, delayed, 1, 1);
      bench
          .ratios()
          .faster(
              "CSV to summary" + (delayed ? ", delayed entry" : ""),
              bench
                  .stopwatch()
                  .residua(Bench.command("survival", file, delayed ? " --entry entry" : "")),
              "`fread`, `survfit`",
              bench.stopwatch().freadAndSurvfit(file, delayed),
              4);
    }
  }
}
