package org.residua.analysis.compare;

import static org.residua.analysis.table.Column.flag;
import static org.residua.analysis.table.Column.number;

import java.util.List;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.compare.Holm;
import org.residua.core.compare.RestrictedMeanDifference;
import org.residua.core.survival.Limits;

/** The table {@code pairs}. */
final class PairTable {
  static final Column VERSUS = Column.group("Versus", "The group that it is set against.");

  static final TableSpec SPEC =
      TableSpec.of(
          "pairs",
          "Each pair of groups, tested by itself, and the difference in their mean lives.",
          Column.GROUP,
          VERSUS,
          number("Chi-square", "The test statistic of these two groups, on one degree of freedom."),
          number("P-value", "Its p-value, as if this pair were the only one."),
          number("Holm p-value", "The p-value corrected for the number of pairs. Decide on this."),
          number("Tau", "The age beyond which no life is counted."),
          number(
              "Restricted mean difference",
              "Group's mean life up to Tau less that of Versus: positive if Group lives longer."),
          number("Std error", "Its standard error."),
          number("Lower", "Its lower confidence limit, for this pair alone."),
          number("Upper", "Its upper confidence limit."),
          number("Restricted mean p-value", "The p-value of no difference, for this pair alone."),
          flag(
              "Residual life differs",
              "Whether the band of the difference in mean residual life leaves out 0 at some age."
                  + " False does not show that they are alike. Only for pairs with the reference group."));

  private PairTable() {}

  static OutputTable of(List<Pair> pairs, double significanceLevel) {
    double[] adjusted =
        Holm.adjust(pairs.stream().mapToDouble(pair -> pair.test().pValue()).toArray());
    return new OutputTable(
        SPEC,
        pairs.size(),
        rows -> {
          for (int row = 0; row < adjusted.length; row++) {
            write(pairs.get(row), adjusted[row], significanceLevel, rows);
          }
        });
  }

  private static void write(Pair pair, double adjusted, double significanceLevel, Rows rows) {
    rows.group(pair.group()).group(pair.versus());
    rows.number(pair.test().chiSquare()).number(pair.test().pValue()).number(adjusted);
    rows.number(pair.tau());
    RestrictedMeanDifference means = pair.means();
    if (means != null) {
      Limits limits = means.limits(significanceLevel);
      rows.number(means.difference()).number(means.standardError());
      rows.number(limits.lower()).number(limits.upper()).number(means.pValue());
    }
    if (pair.band() != null) {
      rows.flag(pair.bandExcludesZero());
    }
    rows.endWithMissing();
  }
}
