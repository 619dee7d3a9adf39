package org.residua.core.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.residua.core.RiskTable;
import org.residua.core.random.Draws;

/**
 * A curve's failure times in blocks, for a bootstrap whose cost does not grow with the sample. A
 * block holds a small share of the failures and of the units at risk. So a failure among few units
 * stands alone, and nothing is merged in a sample of under 500. Immutable.
 *
 * <p>A resample is drawn block by block, as binomial numbers of units lost and failed. Without
 * delayed entry and merging, that is the same as drawing the units with replacement.
 */
public final class FailureBlocks {
  /** A block of several times holds at most one in this many failures, and units at risk. */
  private static final int FINENESS = 256;

  /**
   * Neighbouring failure times.
   *
   * @param lastIndex that of the last of them in the risk table
   * @param times how many they are
   * @param meanTime the mean age of their failures
   * @param atRisk the number among which these failures would make the curve fall as it does
   */
  public record Block(int lastIndex, int times, double meanTime, long atRisk, long events) {}

  private final Block[] blocks;

  private FailureBlocks(Block[] blocks) {
    this.blocks = blocks;
  }

  /** The blocks of the failures up to an index of the table. */
  public static FailureBlocks of(RiskTable table, int lastIndex) {
    int[] failures = IntStream.rangeClosed(0, lastIndex).filter(i -> table.events(i) > 0).toArray();
    long total = Arrays.stream(failures).mapToLong(table::events).sum();
    List<Block> blocks = new ArrayList<>();
    for (int from = 0, to = 0; from < failures.length; from = to) {
      long events = table.events(failures[to]);
      long room = Math.min(total, table.atRisk(failures[to++])) / FINENESS;
      for (; to < failures.length; to++) {
        events += table.events(failures[to]);
        if (events > Math.min(room, table.atRisk(failures[to]) / FINENESS)) {
          break;
        }
      }
      blocks.add(merged(table, Arrays.copyOfRange(failures, from, to)));
    }
    return new FailureBlocks(blocks.toArray(Block[]::new));
  }

  /** The number of blocks. */
  public int size() {
    return blocks.length;
  }

  /** A block; they ascend in age. */
  public Block get(int block) {
    return blocks[block];
  }

  /** Draws a resample into the arrays, which have a place for each block. None may be at risk. */
  public void draw(SplittableRandom random, long[] atRisk, long[] events) {
    long survivors = 0;
    long observedSurvivors = 0;
    for (int index = 0; index < blocks.length; index++) {
      Block block = blocks[index];
      atRisk[index] = Draws.atRisk(random, survivors, observedSurvivors, block.atRisk);
      events[index] = Draws.binomial(random, atRisk[index], (double) block.events / block.atRisk);
      survivors = atRisk[index] - events[index];
      observedSurvivors = block.atRisk - block.events;
    }
  }

  private static Block merged(RiskTable table, int[] indices) {
    long events = 0;
    double meanTime = 0;
    double fall = 0;
    for (int index : indices) {
      events += table.events(index);
      meanTime += (table.time(index) - meanTime) * ((double) table.events(index) / events);
      fall += (1 - fall) * table.events(index) / table.atRisk(index);
    }
    int last = indices[indices.length - 1];
    long atRisk = indices.length == 1 ? table.atRisk(last) : Math.round(events / fall);
    return new Block(last, indices.length, meanTime, atRisk, events);
  }
}
