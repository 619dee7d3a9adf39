package org.residua.core;

import java.util.SplittableRandom;
import org.residua.core.random.Draws;
import org.residua.core.survival.SurvivalCurve;

/** Small samples for tests, written as in a textbook. */
public final class Samples {
  private Samples() {}

  /** Parses "1 2+ (3,5] (3,7+] 4x10": + is censored, (entry,time] enters late, x gives a count. */
  public static Lifetimes parse(String notation) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (String unit : notation.trim().split("\\s+", -1)) {
      if (unit.isEmpty()) {
        continue;
      }
      String[] counted = unit.split("x", -1);
      String[] ages = counted[0].replaceAll("[(\\]+]", "").split(",", -1);
      sample.add(
          ages.length == 2 ? Double.parseDouble(ages[0]) : 0,
          Double.parseDouble(ages[ages.length - 1]),
          !unit.contains("+"),
          counted.length == 2 ? Long.parseLong(counted[1]) : 1);
    }
    return sample.build();
  }

  /** The risk table of a sample in that notation. */
  public static RiskTable table(String notation) {
    return RiskTable.of(parse(notation));
  }

  /** The product-limit curve of a sample in that notation. */
  public static SurvivalCurve curve(String notation) {
    return SurvivalCurve.of(table(notation));
  }

  /** Seeded rows with many ties in tenths, a third censored, and counts of 1 to 3. */
  public static Lifetimes random(long seed, int rows, boolean delayedEntry) {
    SplittableRandom random = new SplittableRandom(seed);
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int row = 0; row < rows; row++) {
      int entry = delayedEntry && random.nextBoolean() ? random.nextInt(10) : 0;
      int time = entry + 1 + (int) (10 * Draws.exponential(random));
      sample.add(entry / 10.0, time / 10.0, random.nextInt(3) > 0, 1 + random.nextInt(3));
    }
    return sample.build();
  }

  /** The same units, one to a row and shuffled, with all times multiplied by {@code scale}. */
  public static Lifetimes rearranged(Lifetimes sample, long seed, double scale) {
    int[] rows = new int[Math.toIntExact(sample.units())];
    SplittableRandom random = new SplittableRandom(seed);
    for (int row = 0, placed = 0; row < sample.rows(); row++) {
      for (long unit = 0; unit < sample.count(row); unit++, placed++) {
        int other = random.nextInt(placed + 1);
        rows[placed] = rows[other];
        rows[other] = row;
      }
    }
    Lifetimes.Builder result = Lifetimes.builder();
    for (int row : rows) {
      result.add(scale * sample.entry(row), scale * sample.time(row), sample.failed(row), 1);
    }
    return result.build();
  }
}
