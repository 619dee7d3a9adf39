package org.residua.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.input.RiskSetWarnings;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.core.compare.LogRankTest;
import org.residua.core.compare.SimulatedLogRank;
import org.residua.core.compare.Stratum;
import org.residua.core.compare.Weighting;

/** The Survival Comparison with checked settings. */
record Comparison(
    InputRules input,
    double significanceLevel,
    Weighting weighting,
    String testName,
    @Nullable String reference,
    @Nullable Double tau,
    double[] chosenTimes,
    ComparisonPlot plot,
    int resamples,
    long seed)
    implements Analysis {
  @Override
  public List<TableSpec> tables() {
    return List.of(TestTable.SPEC, PairTable.SPEC, DifferenceTable.SPEC, GroupTable.SPEC);
  }

  @Override
  public Report run(List<InputTable> inputs, Progress progress) {
    Warnings warnings = Warnings.atLevel(significanceLevel);
    Groups groups =
        new Groups(
            input.read(inputs.get(0), warnings, progress.part(0, 0.3)),
            reference,
            progress.part(0.3, 0.4));
    for (int group = 0; group < groups.size(); group++) {
      RiskSetWarnings.check(
          groups.curve(group).table(),
          input.start(),
          warnings.forGroup(groups.group(group).label()));
    }
    List<Stratum> strata = groups.strata();
    LogRankTest test = LogRankTest.of(groups.size(), weighting, strata, progress.part(0.4, 0.55));
    double simulated =
        SimulatedLogRank.isFeasible(strata)
            ? SimulatedLogRank.pValue(
                groups.size(), weighting, strata, resamples, seed, progress.part(0.55, 0.6))
            : Double.NaN;
    OutputTable testTable = TestTable.of(this, groups, test, simulated, warnings);
    if (groups.stratumCount() > 1 && groups.size() > 1) {
      warnings.note(
          "Only the tests allow for the strata (--strata). The restricted means, the difference in"
              + " mean residual life and the plot pool them.");
    }
    List<Pair> pairs = pairs(groups, test, warnings, progress.part(0.6, 1));
    progress.report(1);
    return Report.of(
        List.of(
            testTable,
            PairTable.of(pairs, significanceLevel),
            DifferenceTable.of(this, pairs),
            GroupTable.of(groups, test)),
        warnings,
        () ->
            plot == ComparisonPlot.SURVIVAL
                ? ComparisonPlots.survival(this, groups, test.result(), simulated)
                : ComparisonPlots.difference(this, pairs));
  }

  /** All pairs, those with the reference group first. */
  private List<Pair> pairs(
      Groups groups, LogRankTest overall, Warnings warnings, Progress progress) {
    List<Pair> pairs = new ArrayList<>();
    double count = groups.size() * (groups.size() - 1) / 2.0;
    for (int versus = 0; versus < groups.size(); versus++) {
      for (int group = versus + 1; group < groups.size(); group++) {
        Progress own = progress.part(pairs.size() / count, (pairs.size() + 1) / count);
        LogRankTest test =
            groups.size() == 2
                ? overall
                : LogRankTest.of(2, weighting, groups.strata(group, versus), own.part(0, 0.5));
        pairs.add(new Pair(this, groups, group, versus, test.result(), warnings, own.part(0.5, 1)));
      }
    }
    return pairs;
  }
}
