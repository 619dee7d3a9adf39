package org.residua.core.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for testing several hypotheses at once. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the same order. A NaN stays one and does not count as a test. */
  public static double[] adjust(double[] pValues) {
    List<Integer> ascending =
        IntStream.range(0, pValues.length)
            .filter(test -> !Double.isNaN(pValues[test]))
            .boxed()
            .sorted(Comparator.comparingDouble(test -> pValues[test]))
            .toList();
    double[] adjusted = pValues.clone();
    double largest = 0;
    int remaining = ascending.size();
    for (int test : ascending) {
      largest = Math.max(largest, Math.min(1, remaining-- * pValues[test]));
      adjusted[test] = largest;
    }
    return adjusted;
  }
}
