package org.residua.analysis.mcf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.NamedValue;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Group;
import org.residua.core.Progress;
import org.residua.core.Ties;
import org.residua.core.mcf.FleetComparison;
import org.residua.core.mcf.MeanLimits;
import org.residua.core.survival.Limits;

/** A group set against the reference group. */
record Pair(Group group, Group versus, FleetComparison fleets, AgeRange range) {
  /** Each pair takes a pass over the reference group. */
  private static final int MAX_GROUPS = 100;

  /** Each other group that shares ages with the reference group, which is the first if null. */
  static List<Pair> of(
      List<GroupMean> groups, @Nullable String reference, Warnings warnings, Progress progress) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<String> labels = groups.stream().map(each -> each.group().label()).toList();
    GroupMean base =
        groups.get(
            reference == null
                ? 0
                : NamedValue.indexOf(
                    reference, labels, "The reference group (--reference)", "groups"));
    if (groups.size() > MAX_GROUPS) {
      warnings.note(
          "The groups are not compared: at most {} can be, and there are {}.",
          MAX_GROUPS,
          groups.size());
      return List.of();
    }
    List<Pair> pairs = new ArrayList<>();
    for (GroupMean other : groups) {
      progress.report((double) pairs.size() / groups.size());
      if (!other.group().equals(base.group())) {
        of(other, base, warnings.forGroup(other.group().label())).ifPresent(pairs::add);
      }
    }
    return pairs;
  }

  private static Optional<Pair> of(GroupMean other, GroupMean base, Warnings warnings) {
    FleetComparison fleets = FleetComparison.of(other.history(), base.history());
    if (!fleets.overlaps()) {
      warnings.note("No ages are shared with the reference group, so there is no comparison.");
      return Optional.empty();
    }
    if (!Ties.tied(other.watched().entries().earliest(), base.watched().entries().earliest())) {
      warnings.note(
          "The difference counts from age {}, when both groups were first watched.",
          fleets.start());
    }
    AgeRange range =
        AgeRange.of(fleets.start(), fleets.end(), List.of(fleets.first(), fleets.second()));
    return Optional.of(new Pair(other.group(), base.group(), fleets, range));
  }

  double difference(double age) {
    return fleets.first().at(age).mean() - fleets.second().at(age).mean();
  }

  double standardError(double age) {
    return Math.hypot(
        fleets.first().at(age).standardError(), fleets.second().at(age).standardError());
  }

  Limits limits(double age, MeanLimits limits) {
    return limits.ofDifference(fleets.first().at(age), fleets.second().at(age));
  }
}
