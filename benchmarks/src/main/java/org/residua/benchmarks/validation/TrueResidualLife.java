package org.residua.benchmarks.validation;

/** A law's mean residual life, from its survival function by Simpson's rule. */
final class TrueResidualLife {
  private static final double STEP = 0.005;

  /** Up to age 200, beyond which no law of the studies has any area to speak of. */
  private static final int NODES = 40_000;

  private final Law law;
  private final double[] areaFrom = new double[NODES + 1];

  TrueResidualLife(Law law) {
    this.law = law;
    for (int node = NODES - 1; node >= 0; node--) {
      areaFrom[node] = areaFrom[node + 1] + simpson(node * STEP, (node + 1) * STEP);
    }
  }

  /** Counting no life beyond tau, which may be infinite. */
  double at(double age, double tau) {
    return (area(age) - area(tau)) / law.survivalAt(age);
  }

  private double area(double from) {
    int next = (int) Math.min(NODES, Math.ceil(from / STEP));
    return next == NODES ? 0 : areaFrom[next] + simpson(from, next * STEP);
  }

  private double simpson(double from, double to) {
    return (law.survivalAt(from) + 4 * law.survivalAt((from + to) / 2) + law.survivalAt(to))
        * (to - from)
        / 6;
  }
}
