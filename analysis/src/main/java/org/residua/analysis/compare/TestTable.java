package org.residua.analysis.compare;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.text;

import java.util.List;
import java.util.stream.IntStream;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.compare.LogRankTest;

/** The table {@code test}. */
final class TestTable {
  static final TableSpec SPEC =
      TableSpec.of(
          "test",
          "The test that all groups have the same survival.",
          number("Chi-square", "The test statistic."),
          count("Degrees of freedom", "One less than the number of groups that can be compared."),
          number("P-value", "From the chi-square law. A small value speaks for a difference."),
          number(
              "Simulated p-value",
              "From redrawn samples, for small data, where the chi-square law rejects too often."
                  + " The conclusion rests on the larger p-value."),
          text("Test", "The weighting used."),
          text("Conclusion", "The verdict in words."));

  /** Below this many expected failures in a group, the chi-square law is a rough guide. */
  private static final int FEW_EXPECTED = 10;

  private TestTable() {}

  static OutputTable of(
      Comparison settings, Groups groups, LogRankTest test, double simulated, Warnings warnings) {
    if (groups.size() == 0) {
      return new OutputTable(SPEC, 0, rows -> {});
    }
    LogRankTest.Result result = test.result();
    warn(groups, test, result, warnings);
    String name = settings.testName() + (groups.stratumCount() > 1 ? ", stratified" : "");
    String conclusion =
        conclusion(
            groups, test, decisive(settings, result, simulated), settings.significanceLevel());
    return new OutputTable(
        SPEC,
        1,
        rows -> {
          rows.number(result.chiSquare()).count(result.degreesOfFreedom()).number(result.pValue());
          rows.number(simulated).text(name).text(conclusion).end();
        });
  }

  private static void warn(
      Groups groups, LogRankTest test, LogRankTest.Result result, Warnings warnings) {
    if (groups.size() == 1) {
      warnings.doubt(
          "There is only one group, {}, so nothing is compared. Check the group column (--group).",
          Wording.quoted(groups.group(0).label()));
      return;
    }
    if (result.degreesOfFreedom() == 0) {
      warnings.add(
          "The test is missing. It needs a failure with a weight above 0 at which two groups of one"
              + " stratum are at risk and some unit lives on.");
      return;
    }
    if (result.degreesOfFreedom() < groups.size() - 1) {
      warnings.add(
          "Some groups are never at risk together with the others at a failure, so the test has"
              + " only {} of {} degrees of freedom and says nothing about them.",
          result.degreesOfFreedom(),
          groups.size() - 1);
    }
    List<String> thin =
        IntStream.range(0, groups.size())
            .filter(group -> test.expected(group) < FEW_EXPECTED)
            .mapToObj(group -> groups.group(group).label())
            .toList();
    if (!thin.isEmpty()) {
      warnings.add(
          "Fewer than {} failures are expected in each of these groups, so the chi-square p-values are rough"
              + " and may be too small: {}.",
          FEW_EXPECTED,
          thin);
    }
  }

  /** The larger p-value, unless no redrawn sample was as extreme: then that one is only a bound. */
  private static double decisive(Comparison settings, LogRankTest.Result result, double simulated) {
    boolean anyAsExtreme = simulated * (settings.resamples() + 1) > 1.5;
    return anyAsExtreme && simulated > result.pValue() ? simulated : result.pValue();
  }

  private static String conclusion(Groups groups, LogRankTest test, double pValue, double level) {
    if (Double.isNaN(pValue)) {
      return "The groups cannot be compared.";
    }
    if (pValue > level) {
      return Wording.fill(
          "No difference in survival is shown at level {}. That does not prove the groups alike: the test can miss a small difference, or curves that cross.",
          level);
    }
    if (groups.size() > 2) {
      return Wording.fill(
          "Survival differs between the groups at level {}. The pairs may show which.", level);
    }
    int sooner = test.score(0) > 0 ? 0 : 1;
    return Wording.fill(
        "Survival differs at level {}: on the whole, {} fails sooner than {}.",
        level,
        Wording.quoted(groups.group(sooner).label()),
        Wording.quoted(groups.group(1 - sooner).label()));
  }
}
