package org.residua.core.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.residua.core.Observations;
import org.residua.core.ReferenceData;
import org.residua.core.law.Law;
import org.residua.core.random.Draws;

/** Samples for tests of fits. */
public final class Simulated {
  /** The upper end of a survivor. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  private Simulated() {}

  /** Rows of entry, lower, upper and count, one after another. */
  public static Observations rows(double... cells) {
    Observations.Builder sample = Observations.builder();
    for (int at = 0; at < cells.length; at += 4) {
      sample.add(cells[at], cells[at + 1], cells[at + 2], (long) cells[at + 3]);
    }
    return sample.build();
  }

  /** A file with the columns time and event, or lower and upper; and entry and count if any. */
  public static Observations read(Path file) {
    List<String> lines = ReferenceData.read(file).lines().toList();
    List<String> names = List.of(lines.get(0).split(",", -1));
    Observations.Builder sample = Observations.builder();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split(",", -1));
      double time = cell(names, cells, "time", NEVER);
      sample.add(
          cell(names, cells, "entry", 0),
          cell(names, cells, "lower", time),
          cell(names, cells, "upper", cell(names, cells, "event", 0) == 1 ? time : NEVER),
          (long) cell(names, cells, "count", 1));
    }
    return sample.build();
  }

  /** Seeded rows with late entry, censoring and counts; if asked, also intervals. */
  public static Observations mixed(Law law, long seed, int rows, boolean intervals) {
    SplittableRandom random = new SplittableRandom(seed);
    Observations.Builder sample = Observations.builder();
    for (int row = 0; row < rows; row++) {
      double entry = random.nextInt(3) == 0 ? law.quantile(0.1 + 0.4 * random.nextDouble()) : 0;
      double entered = entry == 0 ? 0 : law.cumulativeHazard(entry);
      double time = law.ageAt(entered + Draws.exponential(random));
      double end = law.ageAt(entered + 2 * Draws.exponential(random));
      double look = law.ageAt(entered + 0.01 + Draws.exponential(random) / 2);
      long count = 1 + random.nextInt(2);
      if (time > end) {
        sample.add(entry, end, NEVER, count);
      } else if (!intervals || random.nextBoolean()) {
        sample.add(entry, time, time, count);
      } else {
        sample.add(entry, time > look ? look : 0, time > look ? end : Math.min(look, end), count);
      }
    }
    return sample.build();
  }

  /** The same units one to a row and in reverse, with every age changed. */
  public static Observations rearranged(Observations sample, DoubleUnaryOperator age) {
    Observations.Builder result = Observations.builder();
    for (int row = sample.size() - 1; row >= 0; row--) {
      for (long unit = 0; unit < sample.count(row); unit++) {
        result.add(
            age.applyAsDouble(sample.entry(row)),
            age.applyAsDouble(sample.lower(row)),
            age.applyAsDouble(sample.upper(row)),
            1);
      }
    }
    return result.build();
  }

  private static double cell(List<String> names, List<String> cells, String name, double absent) {
    String text = names.contains(name) ? cells.get(names.indexOf(name)) : "";
    return text.isEmpty() ? absent : Double.parseDouble(text.replace("Inf", "Infinity"));
  }
}
