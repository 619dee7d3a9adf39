package org.residua.core.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.jspecify.annotations.Nullable;

/** A positive definite matrix, such as an information, factored after scaling its diagonal to 1. */
public final class Cholesky {
  /** A term is collinear if those before it leave less than this share of its sum of squares. */
  private static final double COLLINEAR = 1e-10;

  private static final double SINGULAR = 1e-15;

  private final double[] scales;

  /** Null for a matrix without rows, which the library does not take. */
  private final @Nullable CholeskyDecomposition factor;

  private Cholesky(double[][] matrix, double[] sizes, double smallestPivot) {
    int size = matrix.length;
    scales = Arrays.stream(sizes).map(each -> 1 / Math.sqrt(each)).toArray();
    double[][] scaled = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        scaled[j][k] = matrix[j][k] * scales[j] * scales[k];
        scaled[k][j] = scaled[j][k];
        if (!Double.isFinite(scaled[j][k])) {
          throw new NonPositiveDefiniteMatrixException(matrix[j][k], j, smallestPivot);
        }
      }
    }
    factor =
        size == 0
            ? null
            : new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 0, smallestPivot);
  }

  /** Factors a symmetric matrix; null unless it is positive definite. */
  public static @Nullable Cholesky of(double[][] matrix) {
    try {
      return new Cholesky(matrix, Matrices.diagonal(matrix), SINGULAR);
    } catch (NonPositiveDefiniteMatrixException e) {
      return null;
    }
  }

  /**
   * The rows of a matrix of sums of squares and products that do not follow from those before.
   *
   * @param sizes each diagonal entry before anything was subtracted from it, which tells a true
   *     value from what rounding has left
   */
  public static int[] independent(double[][] matrix, double[] sizes) {
    int[] kept = IntStream.range(0, matrix.length).toArray();
    int factored = 0;
    while (factored < kept.length) {
      try {
        double[][] part = Matrices.select(matrix, kept);
        factored = new Cholesky(part, Matrices.select(sizes, kept), COLLINEAR).scales.length;
      } catch (NonPositiveDefiniteMatrixException e) {
        int dependent = kept[e.getRow()];
        kept = Arrays.stream(kept).filter(row -> row != dependent).toArray();
      }
    }
    return kept;
  }

  /** The x with Ax = b. */
  public double[] solve(double[] b) {
    if (factor == null) {
      return new double[0];
    }
    ArrayRealVector scaling = new ArrayRealVector(scales);
    return scaling
        .ebeMultiply(factor.getSolver().solve(scaling.ebeMultiply(new ArrayRealVector(b))))
        .toArray();
  }

  /** A⁻¹. */
  public double[][] inverse() {
    double[][] inverse = new double[scales.length][];
    for (int j = 0; j < inverse.length; j++) {
      inverse[j] = solve(Matrices.spread(new double[] {1}, new int[] {j}, inverse.length));
    }
    return inverse;
  }

  /** A triangular R with RᵀR = A⁻¹: its rows are directions that A finds uncorrelated. */
  public double[][] inverseRoot() {
    int size = scales.length;
    double[][] root = new double[size][size];
    for (int k = 0; factor != null && k < size; k++) {
      ArrayRealVector column = new ArrayRealVector(size);
      column.setEntry(k, scales[k]);
      MatrixUtils.solveLowerTriangularSystem(factor.getL(), column);
      for (int j = k; j < size; j++) {
        root[j][k] = column.getEntry(j);
      }
    }
    return root;
  }

  /** log det A. */
  public double logDeterminant() {
    double sum = 0;
    for (int j = 0; factor != null && j < scales.length; j++) {
      sum += 2 * Math.log(factor.getLT().getEntry(j, j) / scales[j]);
    }
    return sum;
  }
}
