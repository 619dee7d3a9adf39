package org.residua.core.nbu;

/** What the test looks for. */
public enum Alternative {
  /** New better than used: wear-out. J is small. */
  NBU,
  /** New worse than used: early failures, or a mixture of weak and strong units. J is large. */
  NWU,
  /** Either. */
  TWO_SIDED;

  /** The p-value, from the probabilities of a statistic as small and of one as large. */
  public double pValue(double lowerTail, double upperTail) {
    return switch (this) {
      case NBU -> lowerTail;
      case NWU -> upperTail;
      case TWO_SIDED -> Math.min(1, 2 * Math.min(lowerTail, upperTail));
    };
  }
}
