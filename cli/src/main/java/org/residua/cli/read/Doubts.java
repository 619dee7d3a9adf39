package org.residua.cli.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.residua.analysis.message.Wording;

/** The warnings about how a file was read: one of each kind, however many rows give cause. */
final class Doubts {
  private final Set<String> kinds = new HashSet<>();
  private final List<String> messages = new ArrayList<>();

  /** True the first time that it is asked about a kind. */
  boolean isFirst(String kind) {
    return kinds.add(kind);
  }

  void add(String template, Object... values) {
    messages.add(Wording.fill(template, values));
  }

  List<String> messages() {
    return List.copyOf(messages);
  }
}
