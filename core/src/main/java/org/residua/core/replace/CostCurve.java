package org.residua.core.replace;

import org.residua.core.survival.Limits;

/** The cost rate of replacing each unit at a fixed age, or at failure if that comes first. */
public interface CostCurve {
  /** Ages are nearly as good as the best if they cost at most this share more. */
  double NEARLY = 0.05;

  /** The cost rate at an age of replacement. */
  double rate(double age);

  /** The share of units that fail before they reach it. */
  double failedBefore(double age);

  /** The cost rate of replacing only at failure. */
  double runToFailure();

  /** The age of the least cost rate, which may still exceed that of running to failure. */
  double bestAge();

  /** The ages around the best that are {@link #NEARLY} as good; infinite if all later ones are. */
  Limits nearlyAsGood();

  /** The ages at which to show the curve. */
  double[] ages(boolean aroundTheBest);

  /** The share of the cost of running to failure that replacing at an age saves. */
  default double saving(double age) {
    return 1 - rate(age) / runToFailure();
  }
}
