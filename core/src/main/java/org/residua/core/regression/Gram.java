package org.residua.core.regression;

import java.util.Arrays;
import org.residua.core.Tasks;

/**
 * Weighted sums of products of long columns, Σ w x xᵀ. The rows are cut into parts by their number
 * alone and the parts are added in order, so the result is the same on any number of threads.
 */
public final class Gram {
  /** A block of every column stays in the processor's cache while its products are taken. */
  private static final int BLOCK = 512;

  private static final int MOST_PARTS = 32;

  private Gram() {}

  /** The matrix over the first {@code rows} rows, all with weight 1. */
  public static double[][] of(double[][] columns, int rows) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return of(columns, ones, rows);
  }

  /** The matrix over the first {@code rows} rows. Weights may be negative. */
  public static double[][] of(double[][] columns, double[] weights, int rows) {
    int size = columns.length;
    int parts = Math.min(MOST_PARTS, 1 + rows / (8 * BLOCK));
    double[][][] sums = new double[parts][size][size];
    Tasks.run(
        parts,
        (long) rows * size,
        part -> {
          int end = (int) ((long) rows * (part + 1) / parts);
          double[] weighted = new double[Math.min(BLOCK, rows)];
          for (int from = (int) ((long) rows * part / parts); from < end; from += BLOCK) {
            addBlock(columns, weights, from, Math.min(BLOCK, end - from), weighted, sums[part]);
          }
        });
    double[][] total = new double[size][size];
    for (double[][] part : sums) {
      for (int j = 0; j < size; j++) {
        for (int k = 0; k <= j; k++) {
          total[j][k] += part[j][k];
          total[k][j] = total[j][k];
        }
      }
    }
    return total;
  }

  /** Σ w x of each column, over all the weights. */
  public static double[] sums(double[][] columns, double[] weights) {
    double[] sums = new double[columns.length];
    Tasks.run(
        sums.length,
        (long) weights.length * sums.length,
        j -> sums[j] = dot(weights, columns[j], 0, weights.length));
    return sums;
  }

  /** Σ weight · x over that many rows, with the weights from 0 and the column from an offset. */
  public static double dot(double[] weights, double[] column, int from, int rows) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < rows - 3; i += 4) {
      a += weights[i] * column[from + i];
      b += weights[i + 1] * column[from + i + 1];
      c += weights[i + 2] * column[from + i + 2];
      d += weights[i + 3] * column[from + i + 3];
    }
    for (; i < rows; i++) {
      a += weights[i] * column[from + i];
    }
    return (a + b) + (c + d);
  }

  private static void addBlock(
      double[][] columns, double[] weights, int from, int rows, double[] weighted, double[][] sum) {
    for (int j = 0; j < columns.length; j++) {
      multiply(weights, columns[j], from, rows, weighted);
      int k = 0;
      for (; k + 3 <= j; k += 4) {
        addFour(weighted, columns, k, from, rows, sum[j]);
      }
      for (; k <= j; k++) {
        sum[j][k] += dot(weighted, columns[k], from, rows);
      }
    }
  }

  private static void multiply(double[] a, double[] b, int from, int rows, double[] product) {
    for (int i = 0; i < rows; i++) {
      product[i] = a[from + i] * b[from + i];
    }
  }

  /** Four sums at once, since each addition has to wait for the one before it. */
  private static void addFour(
      double[] weighted, double[][] columns, int k, int from, int rows, double[] sum) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = 0; i < rows; i++) {
      double weight = weighted[i];
      sumA += weight * a[from + i];
      sumB += weight * b[from + i];
      sumC += weight * c[from + i];
      sumD += weight * d[from + i];
    }
    sum[k] += sumA;
    sum[k + 1] += sumB;
    sum[k + 2] += sumC;
    sum[k + 3] += sumD;
  }
}
