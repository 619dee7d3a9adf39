package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times Residua beside its peers. */
@Command(
    name = "speed",
    mixinStandardHelpOptions = true,
    description =
        "Times Residua beside R, which needs its packages survival and data.table. Exits 1 if a"
            + " target is missed.")
public final class Speed implements Callable<Integer> {
  private static final int MILLION = CurveBenchmark.ROWS;
  private static final List<String> METHODS =
      List.of("survival", "blend", "quantile", "mrl", "nbu", "ageing", "compare", "predict");

  enum Part {
    CORE,
    FILE,
    METHODS,
    SIZE
  }

  @Parameters(paramLabel = "PART", description = "Any of core, file, methods, size (default: all).")
  private Set<Part> parts = EnumSet.noneOf(Part.class);

  @Option(
      names = "--repeats",
      description = "Runs of each process; the median counts (default: 3).")
  private int repeats = 3;

  @Override
  public Integer call() throws IOException, RunnerException {
    Path folder = Files.createTempDirectory("residua-speed");
    try {
      Timings timings = new Timings(folder, new Stopwatch(folder, repeats), new Ratios());
      for (Part part : parts.isEmpty() ? EnumSet.allOf(Part.class) : parts) {
        switch (part) {
          case CORE -> timings.core();
          case FILE -> timings.file();
          case METHODS -> timings.methods();
          case SIZE -> timings.size();
        }
      }
      return timings.ratios().missed() == 0 ? 0 : 1;
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private record Timings(Path folder, Stopwatch stopwatch, Ratios ratios) {
    void core() throws IOException, RunnerException {
      for (boolean delayed : new boolean[] {false, true}) {
        String work = "Curve in memory" + (delayed ? ", delayed entry" : "");
        double ours = jmh("curve", delayed);
        ratios.within(work, ours, "`Arrays.sort`", jmh("sort", delayed), 2);
        Path file = csv(MILLION, delayed, 1, 1);
        ratios.faster(work, ours, "`survfit`", stopwatch.survfit(file, delayed), 20);
      }
    }

    void file() throws IOException {
      for (boolean delayed : new boolean[] {false, true}) {
        Path file = csv(MILLION, delayed, 1, 1);
        ratios.faster(
            "CSV to summary" + (delayed ? ", delayed entry" : ""),
            stopwatch.residua(command("survival", file, delayed ? " --entry entry" : "")),
            "`fread`, `survfit`",
            stopwatch.freadAndSurvfit(file, delayed),
            4);
      }
    }

    void methods() throws IOException {
      double survival = Double.NaN;
      for (String method : METHODS) {
        double large = time(method, MILLION, 1);
        String work = "`" + method + "`";
        ratios.within(work, large, "100,000 rows", time(method, MILLION / 10, 1), 13);
        if (method.equals("survival")) {
          survival = large;
        } else {
          ratios.within(work, large, "`survival`", survival, 10);
        }
      }
    }

    void size() throws IOException {
      for (boolean delayed : new boolean[] {false, true}) {
        List<String> command =
            command("survival", csv(10 * MILLION, delayed, 1, 1), delayed ? " --entry entry" : "");
        ratios.finished(
            "10,000,000 rows in 1 GiB" + (delayed ? ", delayed entry" : ""),
            stopwatch.residuaInHeap("1g", command));
      }
      Path groups = csv(MILLION, false, 10_000, 1);
      ratios.within(
          "10,000 groups of 100",
          stopwatch.residua(command("survival", groups, " --group group")),
          "one group",
          time("survival", MILLION, 1),
          3);
      for (String method : METHODS) {
        ratios.finished(
            "`" + method + "`, 2e10 units in 1,000 rows", time(method, 1000, 20 * MILLION));
      }
    }

    /** A method at its defaults. The comparison gets two groups, the predictor the rows' curve. */
    private double time(String method, int rows, long count) throws IOException {
      String counted = count > 1 ? " --count count" : "";
      if (method.equals("compare")) {
        return stopwatch.residua(
            command(method, csv(rows, false, 2, count), counted + " --group group"));
      }
      Path file = csv(rows, false, 1, count);
      if (!method.equals("predict")) {
        return stopwatch.residua(command(method, file, counted));
      }
      Path out = folder.resolve("curve-of-" + file.getFileName());
      List<String> fit = command("survival", file, counted + " --out");
      fit.add(out.toString());
      stopwatch.residuaInHeap("1g", fit);
      List<String> predict =
          new ArrayList<>(List.of(method, out.resolve("curve.csv").toString(), file.toString()));
      predict.addAll(List.of(("--age time --horizon 100" + counted).split(" ", -1)));
      return stopwatch.residua(predict);
    }

    private Path csv(int rows, boolean delayed, int groups, long count) throws IOException {
      Path file = folder.resolve(rows + "-" + delayed + "-" + groups + "-" + count + ".csv");
      return Files.exists(file) ? file : Fleet.of(rows, delayed).write(file, groups, count);
    }
  }

  private static List<String> command(String method, Path file, String moreOptions) {
    List<String> command = new ArrayList<>(List.of(method, file.toString()));
    command.addAll(List.of(("--time time --event failed" + moreOptions).split(" ", -1)));
    return command;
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
