package org.residua.analysis.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects a run's warnings. Warnings from one template are one kind: the first few of a kind are
 * spelled out and the rest counted, so that ten thousand groups do not give ten thousand lines.
 */
public final class Warnings {
  private static final int SPELLED_OUT = 3;

  private static final class Kind {
    private final List<String> messages = new ArrayList<>();
    private long more;
  }

  private final Map<String, Kind> kinds;
  private final String group;

  /** Starts with no warnings. */
  public Warnings() {
    this(new LinkedHashMap<>(), "");
  }

  private Warnings(Map<String, Kind> kinds, String group) {
    this.kinds = kinds;
    this.group = group;
  }

  /** Adds to these warnings, naming the group in each; an empty label names none. */
  public Warnings forGroup(String label) {
    return new Warnings(kinds, label);
  }

  /** Adds a warning, as {@link Wording#fill} takes it: the condition, then its consequence. */
  public void add(String template, Object... values) {
    Kind kind = kinds.computeIfAbsent(template, key -> new Kind());
    if (kind.messages.size() < SPELLED_OUT) {
      String prefix = group.isEmpty() ? "" : "Group " + Wording.quoted(group) + ": ";
      kind.messages.add(prefix + Wording.fill(template, values));
    } else {
      kind.more++;
    }
  }

  /** Starts a run's warnings, with one if its significance level looks like a confidence level. */
  public static Warnings atLevel(double significanceLevel) {
    Warnings warnings = new Warnings();
    if (significanceLevel > 0.5) {
      warnings.add(
          "The significance level (--alpha) of {} gives a confidence of only {}. For {} confidence,"
              + " set it to {}.",
          significanceLevel,
          Wording.percent(1 - significanceLevel),
          Wording.percent(significanceLevel),
          1 - significanceLevel);
    }
    return warnings;
  }

  /** The warnings, kind by kind in the order in which they first arose. */
  public List<String> messages() {
    List<String> all = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      all.addAll(kind.messages);
      if (kind.more > 0) {
        int last = all.size() - 1;
        all.set(last, all.get(last) + " (And " + kind.more + " more like this.)");
      }
    }
    return List.copyOf(all);
  }
}
