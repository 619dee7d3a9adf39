package org.residua.analysis.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The messages from one template, as one line. The first is spelled out, the next few give their
 * group and the values in which they differ, and the rest are counted.
 */
final class MessageKind {
  private static final int NAMED = 6;

  private record Case(String group, List<String> values) {}

  private final String template;
  private final List<Case> cases = new ArrayList<>();
  private long more;

  MessageKind(String template) {
    this.template = template;
  }

  void add(String group, Object... values) {
    if (cases.size() == NAMED) {
      more++;
      return;
    }
    Case next = new Case(group, Arrays.stream(values).map(Wording::text).toList());
    if (!cases.contains(next)) {
      cases.add(next);
    }
  }

  String line() {
    Case first = cases.get(0);
    String text = Wording.fill(template, first.values().toArray());
    if (cases.size() > 1
        && cases.stream()
            .allMatch(each -> !each.group().isEmpty() && each.values().equals(first.values()))) {
      List<String> groups = cases.stream().map(Case::group).toList();
      return "Groups " + Wording.list(groups) + rest() + ": " + text;
    }
    String line = first.group().isEmpty() ? text : "Group " + name(first) + ": " + text;
    if (cases.size() == 1) {
      return line;
    }
    return cases.stream()
        .skip(1)
        .map(each -> difference(first, each))
        .collect(Collectors.joining("; ", line + " Likewise ", rest() + "."));
  }

  private String rest() {
    return more == 0 ? "" : " and " + more + " more";
  }

  private static String difference(Case first, Case other) {
    String values =
        IntStream.range(0, other.values().size())
            .filter(at -> !other.values().get(at).equals(first.values().get(at)))
            .mapToObj(other.values()::get)
            .distinct()
            .collect(Collectors.joining(", "));
    if (other.group().isEmpty()) {
      return values.isEmpty() ? "overall" : "with " + values;
    }
    return "group " + name(other) + (values.isEmpty() ? "" : " (" + values + ")");
  }

  private static String name(Case each) {
    return Wording.quoted(each.group());
  }
}
