package org.residua.core.calibration;

import java.util.SplittableRandom;

/** Draws samples from a null model. Immutable, so all threads share one. */
interface Simulation {
  /** Which kind this is. */
  Calibration.Method method();

  /** The data, tabulated just as the simulated samples are. */
  SampleTable observed();

  /** Replaces the table's content by a new sample. */
  void draw(SplittableRandom random, SampleTable sample);
}
