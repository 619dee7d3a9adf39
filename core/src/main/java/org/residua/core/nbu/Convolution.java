package org.residua.core.nbu;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.residua.core.Bisection;
import org.residua.core.Progress;

/** J of a large sample, from the law of x + y as a convolution. */
final class Convolution {
  /** The bins of one level. */
  private static final int BINS = 1 << 15;

  /** Each level covers this share of the ages of the one before. */
  private static final double NEXT_LEVEL = 0.25;

  /** The pairs among this many times are summed exactly. */
  private static final int FEW_TIMES = 2000;

  /** The pairs within this little probability are not worth another level. */
  private static final double LITTLE_MASS = 1e-5;

  /** Far above the rounding error of the transforms, whose inputs add up to at most 1. */
  private static final double TRANSFORM_ERROR = 1e-12;

  private Convolution() {}

  /** J exactly, where the ages of the first {@code count} times are multiples of the step. */
  static double onGrid(Masses masses, int count, double step) {
    int cells = (int) Math.rint(masses.age(count - 1) / step) + 1;
    double[][] sums = new double[2][Integer.highestOneBit(2 * cells - 1) << 1];
    for (int index = 0; index < count; index++) {
      sums[0][(int) Math.rint(masses.age(index) / step)] += masses.mass(index);
    }
    square(sums);
    double[] survival = masses.survivalOnGrid(step, 2 * cells - 1);
    double sum = 0;
    for (int cell = 0; cell < survival.length; cell++) {
      sum += sums[0][cell] * survival[cell];
    }
    return Math.max(0, sum);
  }

  /**
   * J within a proven bound. If x and y lie in bins i and j of width h, then x + y lies between (i
   * + j)h and (i + j + 2)h. S never rises, so the exact S at those two ages encloses the pair's
   * term, and their sums enclose J. Young pairs are left to further levels with finer bins, which
   * keeps the bound tight however skewed the times are.
   */
  static NbuStatistic onBins(Masses masses, Progress progress) {
    double low = 0;
    double middle = 0;
    double high = 0;
    int count = masses.size();
    while (count > FEW_TIMES) {
      progress.report(1 - (double) count / masses.size());
      double oldest = masses.age(count - 1);
      int younger = Bisection.first(count, index -> masses.age(index) > NEXT_LEVEL * oldest);
      int left = masses.massBefore(younger) < LITTLE_MASS ? 0 : younger;
      double width = oldest / BINS;
      double[] sums = lawOfSums(masses, count, left, width);
      double[] survival = masses.survivalOnGrid(width, sums.length + 2);
      for (int bin = 0; bin < sums.length; bin++) {
        high += sums[bin] * survival[bin];
        middle += sums[bin] * survival[bin + 1];
        low += sums[bin] * survival[bin + 2];
      }
      count = left;
    }
    return new NbuStatistic(
        Math.max(0, middle + masses.sumOverPairs(count)),
        NbuStatistic.Method.BINS,
        Math.max(high - middle, middle - low) + TRANSFORM_ERROR);
  }

  /** The probability of each i + j, over the pairs of the first times but not of the first left. */
  private static double[] lawOfSums(Masses masses, int count, int left, double width) {
    // With a the masses of all and b of those left, the real part of (a + ib)² is a² − b².
    double[][] sums = new double[2][2 * BINS];
    for (int index = 0; index < count; index++) {
      int bin = Math.min(BINS - 1, (int) (masses.age(index) / width));
      sums[0][bin] += masses.mass(index);
      sums[1][bin] += index < left ? masses.mass(index) : 0;
    }
    square(sums);
    return sums[0];
  }

  /** Convolves a complex sequence, given as its real and imaginary parts, with itself. */
  private static void square(double[][] parts) {
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int index = 0; index < parts[0].length; index++) {
      double real = parts[0][index];
      double imaginary = parts[1][index];
      parts[0][index] = real * real - imaginary * imaginary;
      parts[1][index] = 2 * real * imaginary;
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
  }
}
