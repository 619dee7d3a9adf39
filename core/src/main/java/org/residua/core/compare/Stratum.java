package org.residua.core.compare;

import java.util.stream.IntStream;
import org.residua.core.RiskTable;

/** Groups that are compared with each other: their numbers in the test, and their risk tables. */
public record Stratum(int[] groups, RiskTable[] tables) {
  /** A stratum that has the groups 0, 1, 2 and so on. */
  public static Stratum of(RiskTable... tables) {
    return new Stratum(IntStream.range(0, tables.length).toArray(), tables);
  }

  /** The rows of all its risk tables. */
  long rows() {
    long rows = 0;
    for (RiskTable table : tables) {
      rows += table.size();
    }
    return rows;
  }
}
