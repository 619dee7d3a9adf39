package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the parts of one run share.
 *
 * @param folder for data files; it is deleted after the run
 * @param release the runnable jar of an earlier release, as a peer
 */
record Bench(Path folder, Stopwatch stopwatch, Ratios ratios, Optional<Path> release) {
  static final int MILLION = 1_000_000;

  /** The commands that every size is tried on. */
  static final List<String> METHODS =
      List.of("survival", "blend", "quantile", "mrl", "nbu", "ageing", "compare", "predict");

  /** A command on a file with the columns time and failed. Each further option follows a space. */
  static List<String> command(String method, Path file, String moreOptions) {
    List<String> command = new ArrayList<>(List.of(method, file.toString()));
    command.addAll(List.of(("--time time --event failed" + moreOptions).split(" ", -1)));
    return command;
  }

  /** The file of a {@link Fleet}, written once in a run. */
  Path csv(int rows, boolean delayed, int groups, long count) throws IOException {
    Path file = folder.resolve(rows + "-" + delayed + "-" + groups + "-" + count + ".csv");
    return Files.exists(file) ? file : Fleet.of(rows, delayed).write(file, groups, count);
  }

  /** A method at its defaults. The comparison gets two groups, the predictor the rows' curve. */
  double time(String method, int rows, long count) throws IOException {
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
}
