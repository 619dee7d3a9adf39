package org.residua.core.interval;

import org.residua.core.Observations;

/** Weibull lives inspected at random ages, from a generator that R can repeat in one line. */
final class Inspected {
  /** Park and Miller's: s becomes 16807 s mod (2³¹ − 1). */
  private long state = 1;

  private Inspected() {}

  /** That share of the failures that were found has an exact age. */
  static Observations sample(int units, int looks, double exact) {
    Inspected random = new Inspected();
    Observations.Builder sample = Observations.builder();
    for (int unit = 0; unit < units; unit++) {
      double life = Math.sqrt(-Math.log(random.next()));
      boolean timed = random.next() < exact;
      double lower = 0;
      double upper = Double.POSITIVE_INFINITY;
      for (int look = 0; look < looks; look++) {
        double age = 2 * random.next();
        if (age < life) {
          lower = Math.max(lower, age);
        } else {
          upper = Math.min(upper, age);
        }
      }
      timed &= Double.isFinite(upper);
      sample.add(0, timed ? life : lower, timed ? life : upper, 1);
    }
    return sample.build();
  }

  private double next() {
    state = 16807 * state % Integer.MAX_VALUE;
    return (double) state / Integer.MAX_VALUE;
  }
}
