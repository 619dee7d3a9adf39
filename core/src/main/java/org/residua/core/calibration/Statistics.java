package org.residua.core.calibration;

/** One or more statistics of a sample. May keep scratch arrays, so each thread has its own. */
@FunctionalInterface
public interface Statistics {
  /** Computes them into the array. They must not depend on the unit of time. */
  void evaluate(SampleTable sample, double[] values);
}
