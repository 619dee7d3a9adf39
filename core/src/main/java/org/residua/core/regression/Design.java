package org.residua.core.regression;

/** The values of a regression's terms, handed out column by column in any order of the rows. */
public interface Design {
  /** The most terms of a regression. Time grows with their square, and memory with their number. */
  int MAX_TERMS = 200;

  /** The number of terms, without an intercept. */
  int terms();

  /** A new array of the term's finite values in those rows. May be called from several threads. */
  double[] column(int term, int[] rows);

  /** A design with one array for each term. */
  static Design of(double[]... columns) {
    return new Design() {
      @Override
      public int terms() {
        return columns.length;
      }

      @Override
      public double[] column(int term, int[] rows) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
          values[i] = columns[term][rows[i]];
        }
        return values;
      }
    };
  }
}
