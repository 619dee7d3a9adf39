package org.residua.analysis.message;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects a run's warnings and notes. A warning says that a number shown may be wrong, or that the
 * input may have been misread. A note explains what is missing or limited by its nature.
 *
 * <p>Messages from one template are one kind, and a kind is one line, however many groups raise it.
 * Templates and values are as {@link Wording#fill} takes them.
 */
public final class Warnings {
  private enum Rank {
    DOUBT,
    GRAVE,
    WARNING,
    NOTE
  }

  private final Map<Rank, Map<String, MessageKind>> kinds;
  private final String group;

  /** Starts with no warnings. */
  public Warnings() {
    this(new EnumMap<>(Rank.class), "");
  }

  private Warnings(Map<Rank, Map<String, MessageKind>> kinds, String group) {
    this.kinds = kinds;
    this.group = group;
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

  /** Adds to these warnings, naming the group in each; an empty label names none. */
  public Warnings forGroup(String label) {
    return new Warnings(kinds, label);
  }

  /** Adds a warning that the input may have been misread. These come first. */
  public void doubt(String template, Object... values) {
    put(Rank.DOUBT, template, values);
  }

  /** Adds a warning that a result must not be relied on at all. These come second. */
  public void grave(String template, Object... values) {
    put(Rank.GRAVE, template, values);
  }

  /** Adds any other warning: the condition, then its consequence. */
  public void add(String template, Object... values) {
    put(Rank.WARNING, template, values);
  }

  /** Adds a note, which puts no warning sign on a node. */
  public void note(String template, Object... values) {
    put(Rank.NOTE, template, values);
  }

  /** The warnings, a line for each kind: the gravest first, and otherwise as they arose. */
  public List<String> messages() {
    return lines(Rank.DOUBT, Rank.GRAVE, Rank.WARNING);
  }

  /** The notes, a line for each kind, as they arose. */
  public List<String> notes() {
    return lines(Rank.NOTE);
  }

  private void put(Rank rank, String template, Object... values) {
    kinds
        .computeIfAbsent(rank, key -> new LinkedHashMap<>())
        .computeIfAbsent(template, MessageKind::new)
        .add(group, values);
  }

  private List<String> lines(Rank... ranks) {
    return Arrays.stream(ranks)
        .flatMap(rank -> kinds.getOrDefault(rank, Map.of()).values().stream())
        .map(MessageKind::line)
        .toList();
  }
}
