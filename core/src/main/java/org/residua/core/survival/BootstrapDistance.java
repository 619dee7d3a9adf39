package org.residua.core.survival;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.residua.core.Cells;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.random.BootstrapSample;

/** The largest distance between a resample's curve and the estimate, over a band's shape. */
final class BootstrapDistance {
  /** Up to this many kinds of unit, the units themselves are resampled. */
  static final int MOST_CELLS = 20_000;

  /**
   * A random walk that is looked at after each step seems to stay this many of a step's standard
   * deviations inside the path between: −ζ(½)/√(2π).
   */
  private static final double OVERSHOOT = 0.5826;

  private BootstrapDistance() {}

  /** Gives each thread its own function, which draws a resample and measures it. */
  static Supplier<ToDoubleFunction<SplittableRandom>> of(BandShape shape, Lifetimes sample) {
    RiskTable table = shape.curve().table();
    if (table.size() <= MOST_CELLS) {
      Cells cells = Cells.of(sample, table);
      if (cells.size() <= MOST_CELLS) {
        return () -> {
          BootstrapSample resample = new BootstrapSample(cells, table);
          return random -> byUnits(shape, resample, random);
        };
      }
    }
    return byBlocks(shape);
  }

  /** The same from {@link FailureBlocks}, with an allowance for the ages inside a block. */
  static Supplier<ToDoubleFunction<SplittableRandom>> byBlocks(BandShape shape) {
    FailureBlocks blocks = FailureBlocks.of(shape.curve().table(), shape.last());
    double[] estimate = new double[blocks.size()];
    double[] allowance = new double[blocks.size()];
    double[] width = new double[blocks.size()];
    double before = 1;
    for (int index = 0; index < blocks.size(); index++) {
      FailureBlocks.Block block = blocks.get(index);
      double step = before / block.atRisk();
      double unseen = Math.sqrt((double) block.events()) * (1 - 1 / Math.sqrt(block.times()));
      allowance[index] = step * (0.5 + OVERSHOOT * unseen);
      width[index] = shape.at(block.lastIndex());
      before = step * (block.atRisk() - block.events());
      estimate[index] = before;
    }
    return () -> {
      long[] atRisk = new long[blocks.size()];
      long[] events = new long[blocks.size()];
      return random -> {
        blocks.draw(random, atRisk, events);
        double survival = 1;
        double largest = 0;
        for (int index = 0; index < events.length; index++) {
          if (events[index] > 0) {
            survival *= 1 - (double) events[index] / atRisk[index];
          }
          double distance = Math.abs(survival - estimate[index]) + allowance[index];
          largest = Math.max(largest, distance / width[index]);
        }
        return largest;
      };
    };
  }

  /**
   * A resample steps where the estimate does, whereas the true curve falls between the steps. Half
   * of one failure's step is added for that.
   */
  private static double byUnits(
      BandShape shape, BootstrapSample resample, SplittableRandom random) {
    SurvivalCurve curve = shape.curve();
    resample.draw(random);
    double survival = 1;
    double largest = 0;
    for (int index = 0; index <= shape.last(); index++) {
      if (curve.table().events(index) > 0) {
        if (resample.events(index) > 0) {
          survival *= 1 - (double) resample.events(index) / resample.atRisk(index);
        }
        double halfStep = curve.survival(index - 1) / curve.table().atRisk(index) / 2;
        double distance = Math.abs(survival - curve.survival(index)) + halfStep;
        largest = Math.max(largest, distance / shape.at(index));
      }
    }
    return largest;
  }
}
