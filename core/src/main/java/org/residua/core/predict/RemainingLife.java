package org.residua.core.predict;

import java.util.ArrayList;
import java.util.List;
import org.residua.core.Bisection;
import org.residua.core.Ties;
import org.residua.core.period.SteppedHazard;

/**
 * The mean remaining life ∫ exp(−r (H(t) − H(a))) dt for any age a and relative risk r, up to the
 * end of the hazard H. Immutable.
 *
 * <p>Each unit has its own r, so a plain sum would cost a pass over the curve for each. Here runs
 * of 4, 16, 64 … pieces of the curve keep the moments of H over time, and a run is summed at once
 * by Taylor's series wherever r H changes little along it. The relative error is below 10⁻⁸.
 */
final class RemainingLife {
  private static final int TERMS = 14;
  private static final int LEVEL_BITS = 2;

  /** The most by which r H may differ from its value in the middle of a run. */
  private static final double RADIUS = 1.3;

  /** Beyond this much hazard nothing is left to count. */
  private static final double EXHAUSTED = 28;

  private final double[] edges;
  private final double[] low;
  private final double[] high;
  private final List<double[]> levels = new ArrayList<>();
  private int size;

  RemainingLife(SteppedHazard hazard) {
    low = new double[2 * hazard.size() + 1];
    high = new double[low.length];
    edges = new double[low.length + 1];
    edges[0] = hazard.start();
    double end = hazard.end();
    for (int step = 0; step < hazard.size(); step++) {
      double before = hazard.before(step);
      addPiece(Math.min(hazard.from(step), end), before, before);
      double share = Ties.before(end, hazard.to(step)) ? hazard.share(step, end) : 1;
      addPiece(Math.min(hazard.to(step), end), before, before + share * hazard.rise(step));
    }
    addPiece(end, hazard.before(hazard.size()), hazard.before(hazard.size()));
    for (int bits = LEVEL_BITS; 1L << (bits - LEVEL_BITS) < size; bits += LEVEL_BITS) {
      levels.add(moments(bits));
    }
  }

  /** NaN from the end on. */
  double at(double age, double risk) {
    int piece = Bisection.first(size, each -> Ties.before(age, edges[each + 1]));
    if (piece == size) {
      return Double.NaN;
    }
    double left = edges[piece + 1] - age;
    double given =
        high[piece] - (high[piece] - low[piece]) * left / (edges[piece + 1] - edges[piece]);
    double sum = left * meanSurvival(risk * (high[piece] - given));
    for (piece++; piece < size && risk * (low[piece] - given) < EXHAUSTED; ) {
      int level = Math.min(levels.size(), Integer.numberOfTrailingZeros(piece) / LEVEL_BITS);
      while (level > 0 && risk * halfRange(piece, level * LEVEL_BITS) > RADIUS) {
        level--;
      }
      sum += level == 0 ? area(piece, risk, given) : area(piece, level, risk, given);
      piece += 1 << (level * LEVEL_BITS);
    }
    return sum;
  }

  private void addPiece(double until, double first, double last) {
    if (until > edges[size]) {
      low[size] = first;
      high[size] = last;
      edges[++size] = until;
    }
  }

  private double halfRange(int first, int bits) {
    return (high[(int) Math.min(size, first + (1L << bits)) - 1] - low[first]) / 2;
  }

  /** For each run ∫ uᵏ dt/k!, where u runs from −1 to 1 as H does over the run. */
  private double[] moments(int bits) {
    double[] moments = new double[(((size - 1) >> bits) + 1) * TERMS];
    for (int piece = 0; piece < size; piece++) {
      int run = piece >> bits;
      double half = halfRange(run << bits, bits);
      double first = half == 0 ? 0 : (low[piece] - low[run << bits]) / half - 1;
      double last = half == 0 ? 0 : (high[piece] - low[run << bits]) / half - 1;
      double weight = edges[piece + 1] - edges[piece];
      double power = 1;
      double powers = 1;
      for (int k = 0; k < TERMS; k++) {
        weight /= k + 1;
        moments[run * TERMS + k] += weight * powers;
        power *= first;
        powers = powers * last + power;
      }
    }
    return moments;
  }

  private double area(int piece, double risk, double given) {
    return (edges[piece + 1] - edges[piece])
        * Math.exp(-risk * (low[piece] - given))
        * meanSurvival(risk * (high[piece] - low[piece]));
  }

  private double area(int first, int level, double risk, double given) {
    int bits = level * LEVEL_BITS;
    double[] moments = levels.get(level - 1);
    double half = halfRange(first, bits);
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = moments[(first >> bits) * TERMS + k] - risk * half * sum;
    }
    return Math.exp(-risk * (low[first] + half - given)) * sum;
  }

  /** The mean of exp(−x) from 0 to that hazard. */
  private static double meanSurvival(double hazard) {
    return hazard <= 0 ? 1 : -Math.expm1(-hazard) / hazard;
  }
}
