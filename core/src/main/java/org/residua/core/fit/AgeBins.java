package org.residua.core.fit;

/**
 * Ages pooled in narrow bins, each of which becomes the two ages and weights of Gauss's rule for
 * its own contents. They match four moments, so a smooth function sums over them as over the ages
 * themselves, to the fourth power of the width. Bins follow a double's bits and so need no
 * logarithm: each is between half and all of a fixed share of its age wide.
 */
final class AgeBins {
  private static final int MOMENTS = 4;

  /** Below this variance, in widths squared, a bin holds one age. */
  private static final double POINT = 1e-12;

  /** Takes a weighted age. */
  @FunctionalInterface
  interface Sink {
    void accept(double age, double weight);
  }

  private final int shift;
  private final long first;
  private final double perBit;
  private final double[] moments;

  /** Moments are taken about each bin's first age, so that tied ages come back exactly. */
  private final long[] anchors;

  private double atZero;

  /** Bins of 2^shift neighbouring doubles, for the ages from {@code least} to {@code most}. */
  AgeBins(int shift, double least, double most) {
    this.shift = shift;
    first = Double.doubleToRawLongBits(least) >> shift;
    perBit = Math.scalb(1.0, -shift);
    anchors = new long[(int) count(shift, least, most)];
    moments = new double[MOMENTS * anchors.length];
  }

  static long count(int shift, double least, double most) {
    return (Double.doubleToRawLongBits(most) >> shift)
        - (Double.doubleToRawLongBits(least) >> shift)
        + 1;
  }

  /** The lower edge of the bin that holds an age. */
  static double edge(int shift, double age) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(age) >> shift << shift);
  }

  void add(double age, double weight) {
    if (age == 0) {
      atZero += weight;
      return;
    }
    long bits = Double.doubleToRawLongBits(age);
    int bin = (int) ((bits >> shift) - first);
    if (anchors[bin] == 0) {
      anchors[bin] = bits;
    }
    double offset = (double) (bits - anchors[bin]) * perBit;
    double weighted = weight * offset;
    int at = MOMENTS * bin;
    moments[at] += weight;
    moments[at + 1] += weighted;
    moments[at + 2] += weighted * offset;
    moments[at + 3] += weighted * offset * offset;
  }

  void drain(Sink sink) {
    sink.accept(0, atZero);
    for (int bin = 0; bin < anchors.length; bin++) {
      double weight = moments[MOMENTS * bin];
      if (weight == 0) {
        continue;
      }
      double mean = moments[MOMENTS * bin + 1] / weight;
      double square = moments[MOMENTS * bin + 2] / weight;
      double variance = square - mean * mean;
      if (variance < POINT) {
        sink.accept(age(bin, mean), weight);
        continue;
      }
      double third = moments[MOMENTS * bin + 3] / weight - mean * (square + 2 * variance);
      double lean = third / (2 * variance);
      double half = Math.sqrt(lean * lean + variance);
      sink.accept(age(bin, mean + lean - half), weight * (half + lean) / (2 * half));
      sink.accept(age(bin, mean + lean + half), weight * (half - lean) / (2 * half));
    }
  }

  private double age(int bin, double offset) {
    long lowest = (first + bin) << shift;
    long bits = anchors[bin] + Math.round(offset / perBit);
    return Double.longBitsToDouble(Math.max(lowest, Math.min(lowest + (1L << shift) - 1, bits)));
  }
}
