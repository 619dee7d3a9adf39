package org.residua.core.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.residua.core.Cells;
import org.residua.core.RiskTable;

/**
 * A resample of units with replacement, tabulated at the times of the original risk table. The
 * units observed from new and those that entered late are each resampled by themselves. It is
 * redrawn in place, so each thread needs its own.
 */
public final class BootstrapSample {
  private final Cells cells;
  private final long[] atRisk;
  private final long[] events;

  /** Prepares to resample the cells of the given table. */
  public BootstrapSample(Cells cells, RiskTable table) {
    this.cells = cells;
    atRisk = new long[table.size() + 1];
    events = new long[table.size()];
  }

  /** Draws the next resample, in time that grows with the cells and not with the units. */
  public void draw(SplittableRandom random) {
    Arrays.fill(atRisk, 0);
    Arrays.fill(events, 0);
    drawStratum(random, 0, cells.fromNew());
    drawStratum(random, cells.fromNew(), cells.size());
    for (int index = 1; index < events.length; index++) {
      atRisk[index] += atRisk[index - 1];
    }
  }

  /** The resample's units at risk at a time of the original table; may be 0. */
  public long atRisk(int index) {
    return atRisk[index];
  }

  /** The resample's failures at a time of the original table. */
  public long events(int index) {
    return events[index];
  }

  private void drawStratum(SplittableRandom random, int from, int to) {
    long units = 0;
    for (int cell = from; cell < to; cell++) {
      units += cells.count(cell);
    }
    if (units == to - from) {
      for (int unit = from; unit < to; unit++) {
        place(from + random.nextInt(to - from), 1);
      }
      return;
    }
    long toDraw = units;
    for (int cell = from; cell < to; cell++) {
      long drawn = Draws.binomial(random, toDraw, (double) cells.count(cell) / units);
      place(cell, drawn);
      toDraw -= drawn;
      units -= cells.count(cell);
    }
  }

  /** Notes the changes in the number at risk, which {@link #draw} then adds up. */
  private void place(int cell, long units) {
    int exit = cells.exit(cell);
    atRisk[cells.firstAtRisk(cell)] += units;
    atRisk[exit + 1] -= units;
    if (cells.failed(cell)) {
      events[exit] += units;
    }
  }
}
