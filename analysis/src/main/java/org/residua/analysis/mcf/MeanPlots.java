package org.residua.analysis.mcf;

import java.util.List;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.core.mcf.MeanLimits;

/** The two plots. A group has the same colour in both. */
record MeanPlots(InputRules input, McfOptions options, MeanLimits limits, List<GroupMean> groups) {
  Plot means() {
    Plot.Builder plot =
        start("Mean cumulative function", "Mean " + options.quantity() + " per unit")
            .yRange(0, Double.NaN)
            .groupCount(groups.size())
            .emptyMessage(Plot.NO_USABLE_ROWS);
    if (input.start() > 0) {
      plot.subtitle(Wording.fill("Counted from age {}", input.start()));
    }
    for (GroupMean mean : groups.subList(0, Math.min(groups.size(), Plot.MAX_GROUPS))) {
      mean.range()
          .draw(
              plot.group(mean.group().label()).atRisk(mean.watched()::atRiskAt),
              "Mean cumulative " + options.quantity(),
              age -> mean.curve().at(age).mean(),
              age -> limits.of(mean.curve().at(age)),
              options.significanceLevel());
    }
    return plot.build();
  }

  Plot differences(List<Pair> pairs) {
    Plot.Builder plot =
        start(
                "Difference in mean cumulative function",
                "Difference in " + options.quantity() + " per unit")
            .horizontalLine("", 0)
            .groupCount(pairs.size())
            .emptyMessage("No groups were compared.");
    for (Pair pair : pairs.subList(0, Math.min(pairs.size(), Plot.MAX_GROUPS))) {
      plot.subtitle("Each group less " + pair.versus().label());
      pair.range()
          .draw(
              plot.group(pair.group().label()),
              "Difference",
              pair::difference,
              age -> pair.limits(age, limits),
              options.significanceLevel());
    }
    return plot.build();
  }

  private Plot.Builder start(String title, String yLabel) {
    return Plot.builder(title, input.timeLabel(), yLabel)
        .colourOrder(
            groups.stream().limit(Plot.MAX_GROUPS).map(each -> each.group().label()).toList());
  }
}
