package org.residua.analysis.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;

/** Sorts rows into one growing sample for each group and stratum. */
final class SampleCollector {
  private record Growing(Group group, Group stratum, Lifetimes.Builder rows) {}

  private final Map<String, Map<String, Growing>> byStratumAndGroup = new HashMap<>();
  private final List<Growing> all = new ArrayList<>();
  private @Nullable Growing latest;

  /** Most tables have one sample, or their groups in runs, and so need few look-ups. */
  @SuppressWarnings("ReferenceEquality") // A column gives the same object for the same value.
  Lifetimes.Builder of(Group group, Group stratum) {
    if (latest == null || latest.group() != group || latest.stratum() != stratum) {
      latest = find(group, stratum);
    }
    return latest.rows();
  }

  private Growing find(Group group, Group stratum) {
    Map<String, Growing> byGroup =
        byStratumAndGroup.computeIfAbsent(stratum.label(), label -> new HashMap<>());
    Growing growing = byGroup.get(group.label());
    if (growing == null) {
      growing = new Growing(group, stratum, Lifetimes.builder());
      byGroup.put(group.label(), growing);
      all.add(growing);
    }
    return growing;
  }

  List<Sample> finish(@Nullable GroupColumn groups, @Nullable GroupColumn strata) {
    return all.stream()
        .map(each -> new Sample(each.group(), each.stratum(), each.rows().build()))
        .sorted(
            Comparator.comparing(Sample::group, order(groups))
                .thenComparing(Sample::stratum, order(strata)))
        .toList();
  }

  private static Comparator<Group> order(@Nullable GroupColumn column) {
    return column == null ? Comparator.comparing(Group::label) : column.order();
  }
}
