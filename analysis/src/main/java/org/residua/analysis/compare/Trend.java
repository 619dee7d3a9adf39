package org.residua.analysis.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.core.Progress;
import org.residua.core.compare.Decision;
import org.residua.core.compare.GroupTests;
import org.residua.core.compare.LogRankTest;
import org.residua.core.compare.Stratum;

/**
 * The test of a trend over ordered groups.
 *
 * @param order the groups' labels from first to last; empty for the order of their values
 */
record Trend(List<String> order) {
  /** The outcome, with the groups at the two ends of the order. */
  record Outcome(Decision decision, String first, String last, boolean laterFailSooner) {}

  Outcome test(
      GroupTests tests,
      Groups groups,
      LogRankTest test,
      List<Stratum> strata,
      Warnings warnings,
      Progress progress) {
    double[] scores = order.isEmpty() ? ownScores(groups, warnings) : places(groups);
    Comparator<Integer> byScore = Comparator.comparingDouble(group -> scores[group]);
    List<Integer> ascending = IntStream.range(0, scores.length).boxed().sorted(byScore).toList();
    int first = ascending.get(0);
    int last = ascending.get(scores.length - 1);
    // From 0 to 1, so that neither the scores' offset nor their unit costs digits.
    double range = Math.max(Double.MIN_NORMAL, scores[last] / 2 - scores[first] / 2);
    double[] scaled =
        Arrays.stream(scores).map(score -> (score / 2 - scores[first] / 2) / range).toArray();
    return new Outcome(
        tests.trend(test, strata, scaled, progress),
        groups.group(first).label(),
        groups.group(last).label(),
        test.trendScore(scaled) > 0);
  }

  /** Groups that are all numbers are their own scores. */
  private static double[] ownScores(Groups groups, Warnings warnings) {
    double[] numbers =
        IntStream.range(0, groups.size())
            .mapToDouble(group -> numberOf(groups.group(group).label()))
            .toArray();
    if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
      return numbers;
    }
    if (groups.size() > 2) {
      warnings.doubt(
          "The groups are not all numbers, so the trend test takes them as evenly spaced in this"
              + " order: {}. Give the order of the groups (--order) to confirm or change it.",
          groups.sortedLabels());
    }
    return IntStream.range(0, groups.size())
        .mapToDouble(group -> groups.sortedLabels().indexOf(groups.group(group).label()))
        .toArray();
  }

  private double[] places(Groups groups) {
    double[] places = new double[groups.size()];
    for (int place = 0; place < order.size(); place++) {
      int group = groups.numberOf(order.get(place), "In the order of the groups (--order),");
      if (places[group] > 0) {
        throw new BadInputException(
            "The order of the groups (--order) names {} twice. Name each group once.",
            Wording.quoted(order.get(place)));
      }
      places[group] = place + 1;
    }
    List<String> left =
        IntStream.range(0, places.length)
            .filter(group -> places[group] == 0)
            .mapToObj(group -> groups.group(group).label())
            .toList();
    if (!left.isEmpty()) {
      throw new BadInputException(
          "The order of the groups (--order) leaves out {}. Add them, or filter out their rows.",
          left);
    }
    return places;
  }

  private static double numberOf(String label) {
    try {
      return new BigDecimal(label).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
