package org.residua.core.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.residua.core.regression.Gram;

/**
 * The parameters (b₀, …, τ) over which a likelihood is maximised. The log spread τ may be held, and
 * a combination c·b may be tied to a function of τ, by solving for one coefficient: the pivot.
 */
final class Restriction {
  private static final double STEP = 1e-4;

  private final int spread;
  private final int pivot;
  private final double[] weights;
  private final DoubleUnaryOperator combination;
  private final int[] free;

  private Restriction(
      int spread,
      boolean spreadIsFree,
      int pivot,
      double[] weights,
      DoubleUnaryOperator combination) {
    this.spread = spread;
    this.pivot = pivot;
    this.weights = weights;
    this.combination = combination;
    free = IntStream.range(0, spreadIsFree ? spread + 1 : spread).filter(j -> j != pivot).toArray();
  }

  /** All coefficients are free. */
  static Restriction none(int coefficients, boolean spreadIsFree) {
    return new Restriction(coefficients, spreadIsFree, -1, new double[0], tau -> 0);
  }

  /** weights · b = combination(τ). */
  static Restriction tied(
      double[] weights, int pivot, DoubleUnaryOperator combination, boolean spreadIsFree) {
    return new Restriction(weights.length, spreadIsFree, pivot, weights, combination);
  }

  /** The number of free parameters. */
  int size() {
    return free.length;
  }

  /** Which parameter a free one is. */
  int parameter(int index) {
    return free[index];
  }

  boolean spreadIsFree() {
    return free.length > 0 && free[free.length - 1] == spread;
  }

  /** Sets the pivot so that the parameters obey the restriction. */
  void impose(double[] parameters) {
    if (pivot >= 0) {
      parameters[pivot] = 0;
      double others = Gram.dot(weights, parameters, 0, spread);
      parameters[pivot] = (combination.applyAsDouble(parameters[spread]) - others) / weights[pivot];
    }
  }

  /** The likelihood as a function of the free parameters, at a point that obeys the restriction. */
  Reduced reduce(double[] parameters, Evaluation full) {
    return new Reduced(parameters, full);
  }

  /** The gradient and the negative Hessian in the free parameters. */
  final class Reduced {
    final double[] gradient = new double[free.length];
    final double[][] information = new double[free.length][free.length];

    /** How the pivot moves with each free parameter. */
    private final double[] follows = new double[free.length];

    private Reduced(double[] parameters, Evaluation full) {
      double bend = pivot < 0 ? 0 : follow(parameters[spread]);
      double[] ofPivot = pivot < 0 ? new double[free.length] : along(full.hessian[pivot]);
      for (int j = 0; j < free.length; j++) {
        double[] row = along(full.hessian[free[j]]);
        for (int k = 0; k < free.length; k++) {
          information[j][k] = -row[k] - follows[j] * ofPivot[k];
        }
      }
      System.arraycopy(along(full.gradient), 0, gradient, 0, free.length);
      if (bend != 0) {
        information[free.length - 1][free.length - 1] -= bend * full.gradient[pivot];
      }
    }

    /** Turns derivatives by all parameters into derivatives by the free ones. */
    double[] along(double[] derivatives) {
      double[] result = new double[free.length];
      for (int j = 0; j < free.length; j++) {
        result[j] = derivatives[free[j]] + (pivot < 0 ? 0 : follows[j] * derivatives[pivot]);
      }
      return result;
    }

    /** Fills {@link #follows}, and gives the pivot's second derivative by τ. */
    private double follow(double tau) {
      double bend = 0;
      for (int j = 0; j < free.length; j++) {
        if (free[j] < spread) {
          follows[j] = -weights[free[j]] / weights[pivot];
        } else {
          double above = combination.applyAsDouble(tau + STEP);
          double below = combination.applyAsDouble(tau - STEP);
          follows[j] = (above - below) / (2 * STEP * weights[pivot]);
          bend =
              (above - 2 * combination.applyAsDouble(tau) + below) / (STEP * STEP * weights[pivot]);
        }
      }
      return bend;
    }
  }
}
