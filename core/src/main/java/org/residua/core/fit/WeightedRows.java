package org.residua.core.fit;

import org.residua.core.Observations;

/**
 * Rows as in {@link Observations}, but of any weight. A survivor of negative weight stands for
 * units that entered at that age, since entry divides the likelihood by S.
 */
interface WeightedRows {
  int size();

  double entry(int row);

  double lower(int row);

  double upper(int row);

  double weight(int row);

  default boolean failed(int row) {
    return upper(row) < Double.POSITIVE_INFINITY;
  }

  /** The sample's own rows; nothing is copied. */
  static WeightedRows of(Observations sample) {
    return new WeightedRows() {
      @Override
      public int size() {
        return sample.size();
      }

      @Override
      public double entry(int row) {
        return sample.entry(row);
      }

      @Override
      public double lower(int row) {
        return sample.lower(row);
      }

      @Override
      public double upper(int row) {
        return sample.upper(row);
      }

      @Override
      public double weight(int row) {
        return (double) sample.count(row);
      }
    };
  }
}
