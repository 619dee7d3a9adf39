package org.residua.benchmarks.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.residua.core.random.Draws;

/**
 * Seeded units to time on: Weibull lifetimes of shape 1.5 and scale 1,000, about 30% censored. The
 * times have four decimals, so that most are different. With delayed entry, half the units enter at
 * an age of their own.
 */
record Fleet(double[] entries, double[] times, boolean[] failed, boolean delayed) {
  private static final double SCALE = 1000;
  private static final double GRID = 1e4;

  static Fleet of(int rows, boolean delayed) {
    SplittableRandom random = new SplittableRandom(1);
    Fleet fleet = new Fleet(new double[rows], new double[rows], new boolean[rows], delayed);
    for (int row = 0; row < rows; row++) {
      double entry = delayed && random.nextBoolean() ? random.nextDouble() : 0;
      double life = Math.pow(Math.pow(entry, 1.5) + Draws.exponential(random), 1 / 1.5);
      double end = entry + 2.4 * Draws.exponential(random);
      fleet.entries[row] = Math.floor(entry * SCALE * GRID) / GRID;
      fleet.times[row] = Math.ceil(Math.min(life, end) * SCALE * GRID + 1) / GRID;
      fleet.failed[row] = life <= end;
    }
    return fleet;
  }

  /**
   * Writes the columns time and failed, entry if units enter late, group if there is more than one,
   * and count if it is above 1.
   */
  Path write(Path file, int groups, long count) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,failed" + (delayed ? ",entry" : "") + (groups > 1 ? ",group" : ""));
      out.write(count > 1 ? ",count\n" : "\n");
      for (int row = 0; row < times.length; row++) {
        out.write(times[row] + (failed[row] ? ",1" : ",0") + (delayed ? "," + entries[row] : ""));
        out.write((groups > 1 ? ",g" + row % groups : "") + (count > 1 ? "," + count : "") + "\n");
      }
    }
    return file;
  }
}
