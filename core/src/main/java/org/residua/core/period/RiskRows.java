package org.residua.core.period;

import java.util.stream.IntStream;
import org.residua.core.RiskTable;

/**
 * The counts behind a step curve, in order of time. Rows without failures may be left out. The
 * arrays are kept, and not copied.
 *
 * @param start the age from which units were observed
 * @param atRisk NaN where it is not known, and so for {@code censored}
 */
@SuppressWarnings("ArrayRecordComponent")
public record RiskRows(
    double start, double[] times, double[] atRisk, double[] failures, double[] censored) {
  /** The rows of a risk table. */
  public static RiskRows of(RiskTable table) {
    int size = table.size();
    return new RiskRows(
        table.entries().earliest(),
        IntStream.range(0, size).mapToDouble(table::time).toArray(),
        IntStream.range(0, size).mapToDouble(row -> (double) table.atRisk(row)).toArray(),
        IntStream.range(0, size).mapToDouble(row -> (double) table.events(row)).toArray(),
        IntStream.range(0, size).mapToDouble(row -> (double) table.censored(row)).toArray());
  }

  /** The number of rows. */
  public int size() {
    return times.length;
  }

  /** The rows that have failures. */
  public int[] failureRows() {
    return IntStream.range(0, size()).filter(row -> failures[row] > 0).toArray();
  }

  /** The share of those at risk that failed. */
  double share(int row) {
    return failures[row] / atRisk[row];
  }
}
