package org.residua.benchmarks.speed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The Builder on a register whose dates have the day first, from file to file. */
final class LifetimesSpeed implements SpeedPart {
  private static final LocalDate AS_OF = LocalDate.of(2023, 12, 31);
  private static final int DAYS = 11_000;

  @Override
  public String name() {
    return "lifetimes";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path file = register(bench, Bench.MILLION);
    bench
        .ratios()
        .within(
            "`lifetimes`, 1,000,000 rows",
            bench.stopwatch().residua(command(file)),
            "`fread`, `as.IDate`, `fwrite`",
            bench.stopwatch().rProcess("lifetimes.R", file),
            2);
    bench
        .ratios()
        .finished(
            "`lifetimes`, 10,000,000 rows in 1 GiB",
            bench.stopwatch().residuaInHeap("1g", command(register(bench, 10 * Bench.MILLION))));
  }

  private static List<String> command(Path file) {
    List<String> command = new ArrayList<>(List.of("lifetimes", file.toString()));
    String options =
        "--installed installed --failed failed --records-from 2010-01-01 --table lifetimes";
    command.addAll(List.of((options + " --as-of " + AS_OF).split(" ", -1)));
    return command;
  }

  private static Path register(Bench bench, int rows) throws IOException {
    DateTimeFormatter spelling = DateTimeFormatter.ofPattern("dd/MM/yyyy");
    List<String> days = AS_OF.minusDays(DAYS).datesUntil(AS_OF).map(spelling::format).toList();
    SplittableRandom random = new SplittableRandom(rows);
    Path file = bench.folder().resolve("register-" + rows + ".csv");
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("unit,installed,failed\n");
      for (int row = 0; row < rows; row++) {
        int installed = random.nextInt(DAYS);
        int failed = installed + 1 + random.nextInt(2 * DAYS);
        out.write(
            "U"
                + row
                + ","
                + days.get(installed)
                + ","
                + (failed < DAYS ? days.get(failed) : "")
                + "\n");
      }
    }
    return file;
  }
}
