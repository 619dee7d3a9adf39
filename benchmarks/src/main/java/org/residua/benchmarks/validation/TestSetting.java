package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.residua.core.Lifetimes;
import org.residua.core.calibration.Rounding;
import org.residua.core.random.Draws;

/**
 * How the samples for a test of ageing are observed.
 *
 * @param censored the share of units from new that is censored
 * @param step to which times are rounded, in units of the law's scale; 0 for exact times
 */
record TestSetting(
    Law law,
    long units,
    double censored,
    Censoring censoring,
    Entry entry,
    double step,
    Rounding rounding) {

  /** From this many units on, a sample is drawn as counts. */
  private static final long COUNTED = 1_000_000;

  private static final double T0 = 0.5;
  private static final int NODES = 500;

  /** The law of the time for which a unit is watched. */
  enum Censoring {
    /** Exponential. */
    RANDOM,
    /** Uniform, as in a fleet that has grown steadily. */
    UNIFORM,
    /** The same for all units. */
    STOPPED,
    /** Uniform, but ending on the grid: a unit is last seen at an inspection. */
    INSPECTED
  }

  /** Which units come under observation late. */
  enum Entry {
    NONE,
    /** Half of them, at the ages 0.1 to 1. */
    DELAYED,
    /** Half of them, at t0 = 0.5. */
    RESIDUAL,
    /** All of them, at the ages 0.1 to 1, so that few are at risk at first. */
    ALL
  }

  /** Exact exponential lifetimes from new, under exponential censoring. */
  static TestSetting of(long units, double censored) {
    return new TestSetting(
        Law.exponential(), units, censored, Censoring.RANDOM, Entry.NONE, 0, Rounding.NEAREST);
  }

  TestSetting with(Law other) {
    return new TestSetting(other, units, censored, censoring, entry, step, rounding);
  }

  TestSetting with(Censoring other) {
    return new TestSetting(law, units, censored, other, entry, step, rounding);
  }

  TestSetting with(Entry other) {
    return new TestSetting(law, units, censored, censoring, other, step, rounding);
  }

  TestSetting rounded(double newStep, Rounding direction) {
    return new TestSetting(law, units, censored, censoring, entry, newStep, direction);
  }

  /** Draws samples. The censoring is solved for once. */
  Function<SplittableRandom, Lifetimes> sampler() {
    if (units >= COUNTED) {
      return this::drawCounts;
    }
    double watch = censored == 0 ? Double.POSITIVE_INFINITY : watchScale();
    return random -> {
      Lifetimes.Builder sample = Lifetimes.builder();
      for (int unit = 0; unit < units; unit++) {
        boolean late = entry == Entry.ALL || (entry != Entry.NONE && unit % 2 == 1);
        double from = !late ? 0 : entry == Entry.RESIDUAL ? T0 : (1 + random.nextInt(10)) / 10.0;
        addUnit(sample, random, from, watch);
      }
      return sample.build();
    };
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(law.name(), "n = " + units));
    if (censored > 0) {
      String kind =
          switch (censoring) {
            case RANDOM -> "";
            case UNIFORM -> " uniformly";
            case STOPPED -> " at one age";
            case INSPECTED -> " at inspections";
          };
      parts.add(Math.round(100 * censored) + "% censored" + kind);
    }
    if (entry != Entry.NONE) {
      parts.add(
          switch (entry) {
            case RESIDUAL -> "half from t0";
            case ALL -> "none from new";
            default -> "delayed entry";
          });
    }
    if (step > 0) {
      String way = rounding == Rounding.UP ? "up " : rounding == Rounding.DOWN ? "down " : "";
      parts.add("rounded " + way + "to " + step);
    }
    return String.join(", ", parts);
  }

  /** A unit whose recorded time is its entry was never at risk, so another takes its place. */
  private void addUnit(
      Lifetimes.Builder sample, SplittableRandom random, double from, double watch) {
    while (true) {
      double life = law.draw(random);
      double end = from + (censored == 0 ? watch : watched(random, watch));
      double time = recorded(Math.min(life, end));
      if (from == 0 || (life > from && time > from + 1e-9)) {
        sample.add(from, time, life <= end, 1);
        return;
      }
    }
  }

  private double watched(SplittableRandom random, double scale) {
    return switch (censoring) {
      case RANDOM -> scale * Draws.exponential(random);
      case UNIFORM -> scale * random.nextDouble();
      case STOPPED -> scale;
      case INSPECTED -> step * Math.ceil(scale * random.nextDouble() / step);
    };
  }

  private double watchScale() {
    if (censoring == Censoring.RANDOM) {
      return 1 / law.censoringRate(censored);
    }
    if (censoring == Censoring.STOPPED) {
      return law.quantile(1 - censored);
    }
    double low = 0;
    double high = 100;
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      double share = 0;
      for (int node = 0; node < NODES; node++) {
        share += law.survivalAt(middle * (node + 0.5) / NODES) / NODES;
      }
      low = share > censored ? middle : low;
      high = share > censored ? high : middle;
    }
    return low;
  }

  private double recorded(double age) {
    if (step == 0) {
      return age;
    }
    return step
        * switch (rounding) {
          case NEAREST -> Math.rint(age / step);
          case UP -> Math.ceil(age / step - 1e-9) + 0.0;
          case DOWN -> Math.floor(age / step + 1e-9);
        };
  }

  /** Rounded exponential lifetimes from new under exponential censoring, cell by cell. */
  private Lifetimes drawCounts(SplittableRandom random) {
    Lifetimes.Builder sample = Lifetimes.builder();
    long left = units;
    for (int cell = rounding == Rounding.UP ? 1 : 0; left > 0; cell++) {
      double width = cell == 0 && rounding == Rounding.NEAREST ? step / 2 : step;
      long leaving = Draws.binomial(random, left, -Math.expm1(-width / (1 - censored)));
      long lost = Draws.binomial(random, leaving, censored);
      sample.add(0, cell * step, true, leaving - lost).add(0, cell * step, false, lost);
      left -= leaving;
    }
    return sample.build();
  }
}
