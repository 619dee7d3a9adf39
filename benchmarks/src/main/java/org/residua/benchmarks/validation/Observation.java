package org.residua.benchmarks.validation;

import java.util.SplittableRandom;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.survival.SurvivalCurve;

/**
 * How a sample is drawn from a law.
 *
 * @param censoringRate of exponential censoring times
 * @param delayed whether every other unit enters late, at a uniform age below ½
 */
record Observation(Law law, int units, double censored, double censoringRate, boolean delayed) {
  /** Censors that share of the units observed from new. */
  static Observation of(Law law, int units, double censored, boolean delayed) {
    return new Observation(law, units, censored, law.censoringRate(censored), delayed);
  }

  Lifetimes draw(SplittableRandom random) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int unit = 0; unit < units; unit++) {
      double entry = delayed && unit % 2 == 1 ? random.nextDouble() / 2 : 0;
      law.addUnit(sample, random, entry, censoringRate);
    }
    return sample.build();
  }

  SurvivalCurve curve(SplittableRandom random) {
    return SurvivalCurve.of(RiskTable.of(draw(random)));
  }

  @Override
  public String toString() {
    return law.name()
        + ", n = "
        + units
        + (censored > 0 ? ", " + Math.round(100 * censored) + "% censored" : "")
        + (delayed ? ", delayed entry" : "");
  }
}
