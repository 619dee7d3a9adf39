package org.residua.core.fit;

import java.util.List;
import org.residua.core.regression.Gram;

/**
 * The covariates of a location b₀ + Σ bⱼxⱼ. The intercept is always there, and is coefficient 0.
 * Columns should be centred; their scale does not matter.
 */
public final class LocationModel {
  /** The intercept alone. */
  public static final LocationModel INTERCEPT = new LocationModel(List.of(), new double[0][]);

  private final List<String> names;
  private final double[][] columns;
  private final double[] sizes;

  /**
   * Takes the columns without copying them, so they must not be changed afterwards.
   *
   * @param names how a message should name each column
   * @param columns each with a value for every row of the sample
   */
  public LocationModel(List<String> names, double[][] columns) {
    if (names.size() != columns.length) {
      throw new IllegalArgumentException("Each column needs one name");
    }
    this.names = List.copyOf(names);
    this.columns = columns.clone();
    sizes = new double[columns.length + 1];
    sizes[0] = 1;
    for (int column = 0; column < columns.length; column++) {
      double[] values = columns[column];
      sizes[column + 1] = Math.sqrt(Gram.dot(values, values, 0, values.length) / values.length);
    }
  }

  /** The number of coefficients, the intercept included. */
  int coefficients() {
    return sizes.length;
  }

  /** The column of a coefficient from 1 on. */
  double[] column(int coefficient) {
    return columns[coefficient - 1];
  }

  String name(int coefficient) {
    return names.get(coefficient - 1);
  }

  /** The root mean square of a coefficient's column. */
  double size(int coefficient) {
    return sizes[coefficient];
  }

  double value(int coefficient, int row) {
    return coefficient == 0 ? 1 : columns[coefficient - 1][row];
  }

  double location(double[] parameters, int row) {
    double sum = parameters[0];
    for (int column = 0; column < columns.length; column++) {
      sum += parameters[column + 1] * columns[column][row];
    }
    return sum;
  }
}
