package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.interval.TurnbullCurve;
import org.residua.core.interval.TurnbullLimits;
import org.residua.core.survival.Limits;

/** The coverage of the 90% limits of Turnbull's curve and of its quantiles. */
final class IntervalStudy implements Study {
  private static final double[] AGES = {0.02, 0.1, 0.25, 0.5, 0.75, 0.9};
  private static final double[] QUANTILES = {0.1, 0.5, 0.75};

  /** Observation lasts until this share has failed. */
  private static final double LAST = 0.95;

  private static final Law WEAR = Law.weibull(2);

  /** How units are watched. */
  enum Looks {
    ONE("One inspection", 1, false, 0),
    SEVERAL("Five inspections", 5, false, 0),
    SCHEDULE("Fixed schedule", AGES.length, true, 0),
    MIXED("Three inspections, 30% exact", 3, false, 0.3),
    EXACT("All exact", 1, false, 1);

    private final String label;
    private final int count;

    /** At the ages that are checked, where the limits have no slack; a fifth of them is missed. */
    private final boolean fixed;

    private final double exact;

    Looks(String label, int count, boolean fixed, double exact) {
      this.label = label;
      this.count = count;
      this.fixed = fixed;
      this.exact = exact;
    }
  }

  /** A sample of which the share {@code late} enters at an age up to the median. */
  record Design(Looks looks, Law law, int units, double late) {
    @Override
    public String toString() {
      String entry = late > 0 ? ", " + Math.round(100 * late) + "% enter late" : "";
      return looks.label + ", " + law.name() + ", " + units + " units" + entry;
    }
  }

  @Override
  public String name() {
    return "interval";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of Turnbull's 90% limits: at the age by which a share has failed, in a row of the"
            + " curve, and for quantiles",
        "Sample", "2%", "10%", "25%", "50%", "75%", "90%", "A row", "B10", "Median", "B75");
    double worst = 1;
    for (Design design : designs()) {
      List<Share> shares = coverage(design, samples);
      Shares.print(findings, design, shares);
      worst = Math.min(worst, shares.stream().mapToDouble(Share::value).min().orElseThrow());
    }
    findings.atLeast("The coverage of Turnbull's limits, at worst", worst, 0.87);
  }

  private static List<Design> designs() {
    List<Design> designs = new ArrayList<>();
    for (Looks looks : Looks.values()) {
      designs.add(new Design(looks, WEAR, 100, 0));
      designs.add(new Design(looks, Law.lognormal(1), 100, 0.5));
      designs.add(new Design(looks, WEAR, 100, 1));
      designs.add(new Design(looks, Law.exponential(), 500, 0));
    }
    designs.add(new Design(Looks.SEVERAL, Law.exponential(), 300, 1));
    designs.add(new Design(Looks.SCHEDULE, Law.exponential(), 300, 1));
    designs.add(new Design(Looks.SCHEDULE, WEAR, 5000, 0));
    return designs;
  }

  static List<Share> coverage(Design design, int samples) {
    Law law = design.law();
    double[] ages = ages(law, AGES);
    double[] quantiles = ages(law, QUANTILES);
    double[] range = ages(law, 0.5, LAST);
    return Shares.of(
        design.toString(),
        samples,
        random -> {
          Observations sample = draw(design, ages, range[0], range[1], random);
          TurnbullLimits limits = TurnbullLimits.of(sample, 0.1, Progress.NONE);
          TurnbullCurve curve = limits.curve();
          double reached = law.survivalAt(limits.start());
          boolean[] held = new boolean[ages.length + 1 + quantiles.length];
          for (int at = 0; at <= ages.length; at++) {
            double age = at < ages.length ? ages[at] : curve.to(random.nextInt(curve.size()));
            held[at] = Shares.holds(limits.at(age), Math.min(1, law.survivalAt(age) / reached));
          }
          for (int at = 0; at < quantiles.length; at++) {
            double truth =
                reached == 1 ? quantiles[at] : law.quantile(1 - reached * (1 - QUANTILES[at]));
            held[ages.length + 1 + at] = holds(limits.ofQuantile(QUANTILES[at]), truth);
          }
          return held;
        });
  }

  /**
   * A missing upper limit is open. A quantile that lies right on an inspection age counts as missed
   * by a lower limit there, since the limits speak of ages after it.
   */
  private static boolean holds(Limits limits, double truth) {
    return limits.lower() < truth && !(limits.upper() < truth);
  }

  private static double[] ages(Law law, double... sharesFailed) {
    return IntStream.range(0, sharesFailed.length)
        .mapToDouble(at -> law.quantile(sharesFailed[at]))
        .toArray();
  }

  private static Observations draw(
      Design design, double[] schedule, double median, double last, SplittableRandom random) {
    Looks looks = design.looks();
    Observations.Builder sample = Observations.builder();
    for (int unit = 0; unit < design.units(); unit++) {
      double entry = random.nextDouble() < design.late() ? random.nextDouble(median) : 0;
      double life = design.law().draw(random);
      while (life <= entry * (1 + 1e-9)) {
        life = design.law().draw(random);
      }
      boolean exact = random.nextDouble() < looks.exact;
      double lower = entry;
      double upper = Double.POSITIVE_INFINITY;
      for (int look = 0; look < looks.count; look++) {
        double age = looks.fixed ? schedule[look] : random.nextDouble(entry, last);
        if (!looks.fixed || look == looks.count - 1 || random.nextInt(5) > 0) {
          lower = age < life ? Math.max(lower, age) : lower;
          upper = age < life ? upper : Math.min(upper, age);
        }
      }
      boolean timed = exact && Double.isFinite(upper);
      sample.add(entry, timed ? life : lower, timed ? life : upper, 1);
    }
    return sample.build();
  }
}
