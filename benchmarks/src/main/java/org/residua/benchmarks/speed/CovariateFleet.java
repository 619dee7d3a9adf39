package org.residua.benchmarks.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.residua.core.Lifetimes;
import org.residua.core.random.Draws;

/**
 * Seeded units with ten covariates: seven normal ones with three decimals, and three of 0 or 1.
 * Lives are Weibull of shape 1.5, about 30% censored, and the times have four decimals. With
 * delayed entry, half the units enter at an age of their own.
 */
record CovariateFleet(Lifetimes lifetimes, double[][] covariates) {
  static final String COVARIATES = "x1,x2,x3,x4,x5,x6,x7,x8,x9,x10";

  private static final int TERMS = 10;
  private static final int NORMAL_TERMS = 7;

  static CovariateFleet of(int rows, boolean delayed) {
    SplittableRandom random = new SplittableRandom(1);
    Lifetimes.Builder lifetimes = Lifetimes.builder();
    double[][] x = new double[TERMS][rows];
    for (int row = 0; row < rows; row++) {
      double score = 0;
      for (int term = 0; term < TERMS; term++) {
        x[term][row] =
            term < NORMAL_TERMS ? Math.rint(1000 * Draws.normal(random)) / 1000 : random.nextInt(2);
        score += (term - 4.5) / 10 * x[term][row];
      }
      double entry = delayed && random.nextBoolean() ? random.nextDouble() : 0;
      double life =
          Math.pow(Math.pow(entry, 1.5) + Draws.exponential(random) / Math.exp(score), 1 / 1.5);
      double end = entry + 2 * Draws.exponential(random);
      lifetimes.add(
          Math.floor(entry * 1e7) / 1e4,
          Math.ceil(Math.min(life, end) * 1e7 + 1) / 1e4,
          life <= end,
          1);
    }
    return new CovariateFleet(lifetimes.build(), x);
  }

  /** The file of such a fleet, written once in a run. */
  static Path csv(Bench bench, int rows, boolean delayed) throws IOException {
    Path file = bench.folder().resolve("covariates-" + rows + "-" + delayed + ".csv");
    if (!Files.exists(file)) {
      of(rows, delayed).write(file);
    }
    return file;
  }

  /** Times a regression's whole process beside R's, and as the data grow or enter late. */
  static void timeProcess(Bench bench, String command, String peer) throws IOException {
    Stopwatch stopwatch = bench.stopwatch();
    Path file = csv(bench, Bench.MILLION, false);
    List<String> whole = command(command, file, "");
    double ours = stopwatch.residua(whole);
    String work = "`" + command + "`, CSV to tables";
    Ratios ratios = bench.ratios();
    ratios.faster(
        work,
        ours,
        "`fread`, `" + peer + "`",
        stopwatch.rProcess("regression.R", file, peer, 0),
        5);
    double tenth = stopwatch.residua(command(command, csv(bench, Bench.MILLION / 10, false), ""));
    ratios.within(work, ours, "a tenth of the rows", tenth, 13);
    List<String> late = command(command, csv(bench, Bench.MILLION, true), " --entry entry");
    ratios.within(work + ", delayed entry", stopwatch.residua(late), "none", ours, 2);
    ratios.finished(work + ", delayed entry, in 512 MiB", stopwatch.residuaInHeap("512m", late));
    Path out = bench.folder().resolve(command + "-model");
    List<String> storing = new ArrayList<>(whole);
    storing.addAll(List.of("--out", out.toString()));
    stopwatch.residuaInHeap("512m", storing);
    List<String> forecast =
        List.of(
            "predict",
            out.resolve("model.csv").toString(),
            file.toString(),
            "--age",
            "time",
            "--horizon",
            "100");
    ratios.within("Forecast from that model", stopwatch.residua(forecast), "its fit", ours, 1);
    ratios.finished("Forecast in 512 MiB", stopwatch.residuaInHeap("512m", forecast));
  }

  private static List<String> command(String command, Path file, String moreOptions) {
    return Bench.command(command, file, " --covariates " + COVARIATES + moreOptions);
  }

  private void write(Path file) throws IOException {
    boolean delayed = lifetimes.hasDelayedEntry();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,failed," + COVARIATES + (delayed ? ",entry\n" : "\n"));
      StringBuilder line = new StringBuilder();
      for (int row = 0; row < lifetimes.rows(); row++) {
        line.setLength(0);
        line.append(lifetimes.time(row)).append(lifetimes.failed(row) ? ",1" : ",0");
        for (int term = 0; term < TERMS; term++) {
          double value = covariates[term][row];
          line.append(',')
              .append(term < NORMAL_TERMS ? Double.toString(value) : value > 0 ? "1" : "0");
        }
        out.append(line).append(delayed ? "," + lifetimes.entry(row) + "\n" : "\n");
      }
    }
  }
}
