package org.residua.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.NamedValue;
import org.residua.analysis.input.Sample;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.compare.Stratum;
import org.residua.core.survival.SurvivalCurve;

/** The groups to compare, each by stratum and as a whole. The reference group is number 0. */
final class Groups {
  /** One group's risk tables by the number of their stratum, and its curve over all strata. */
  private record Member(Group group, Map<Integer, RiskTable> byStratum, SurvivalCurve curve) {}

  private final List<Member> members = new ArrayList<>();
  private final List<String> sortedLabels;
  private final int strata;

  /** Takes the samples in the order of their groups. */
  Groups(List<Sample> samples, @Nullable String reference, Progress progress) {
    Map<String, List<Sample>> byGroup = new LinkedHashMap<>();
    Map<String, Integer> stratumNumbers = new HashMap<>();
    for (Sample sample : samples) {
      byGroup.computeIfAbsent(sample.group().label(), label -> new ArrayList<>()).add(sample);
      stratumNumbers.putIfAbsent(sample.stratum().label(), stratumNumbers.size());
    }
    if (byGroup.size() > CompareOptions.MAX_GROUPS) {
      throw new BadInputException(
          "The group column (--group) has {} values, and at most {} groups can be compared. Merge"
              + " or filter them. To allow for a column without comparing its values, make it the"
              + " strata column (--strata).",
          byGroup.size(),
          CompareOptions.MAX_GROUPS);
    }
    strata = stratumNumbers.size();
    sortedLabels = List.copyOf(byGroup.keySet());
    List<String> labels = new ArrayList<>(sortedLabels);
    if (reference != null && !labels.isEmpty()) {
      labels.add(
          0,
          labels.remove(
              NamedValue.indexOf(
                  reference, labels, "The reference group (--reference)", "groups")));
    }
    for (String label : labels) {
      progress.report((double) members.size() / labels.size());
      members.add(member(Objects.requireNonNull(byGroup.get(label)), stratumNumbers));
    }
  }

  int size() {
    return members.size();
  }

  /** The labels in the order of their values, whichever group is the reference. */
  List<String> sortedLabels() {
    return sortedLabels;
  }

  /**
   * The number of the group that a setting names; the setting begins the message if there is none.
   */
  int numberOf(String name, String setting) {
    return NamedValue.indexOf(
        name, members.stream().map(member -> member.group().label()).toList(), setting, "groups");
  }

  int stratumCount() {
    return strata;
  }

  Group group(int number) {
    return members.get(number).group();
  }

  SurvivalCurve curve(int number) {
    return members.get(number).curve();
  }

  /** The strata of all groups. */
  List<Stratum> strata() {
    return strataOf(members);
  }

  /** The strata of two groups, numbered 0 and 1, with all others left out. */
  List<Stratum> strata(int first, int second) {
    return strataOf(List.of(members.get(first), members.get(second)));
  }

  private static List<Stratum> strataOf(List<Member> tested) {
    List<Stratum> all = new ArrayList<>();
    int[] strata =
        tested.stream()
            .flatMap(member -> member.byStratum().keySet().stream())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    for (int from = 0; from < strata.length; ) {
      int[] present = new int[tested.size()];
      RiskTable[] tables = new RiskTable[tested.size()];
      int found = 0;
      for (int group = 0; group < present.length; group++) {
        RiskTable table = tested.get(group).byStratum().get(strata[from]);
        if (table != null) {
          present[found] = group;
          tables[found++] = table;
        }
      }
      all.add(new Stratum(Arrays.copyOf(present, found), Arrays.copyOf(tables, found)));
      from += found;
    }
    return all;
  }

  private static Member member(List<Sample> samples, Map<String, Integer> stratumNumbers) {
    Map<Integer, RiskTable> byStratum = new HashMap<>();
    for (Sample sample : samples) {
      byStratum.put(stratumNumbers.get(sample.stratum().label()), RiskTable.of(sample.lifetimes()));
    }
    RiskTable whole =
        samples.size() == 1 ? byStratum.values().iterator().next() : RiskTable.of(pooled(samples));
    return new Member(samples.get(0).group(), byStratum, SurvivalCurve.of(whole));
  }

  private static Lifetimes pooled(List<Sample> samples) {
    Lifetimes.Builder pooled = Lifetimes.builder();
    for (Sample sample : samples) {
      Lifetimes rows = sample.lifetimes();
      for (int row = 0; row < rows.rows(); row++) {
        pooled.add(rows.entry(row), rows.time(row), rows.failed(row), rows.count(row));
      }
    }
    return pooled.build();
  }
}
