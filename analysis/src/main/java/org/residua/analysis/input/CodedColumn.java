package org.residua.analysis.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A column of a few codes. It remembers those it has met, to list them in messages. */
final class CodedColumn {
  /** Keeps a column of all different values, chosen by mistake, from filling the memory. */
  private static final int REMEMBERED = 100;

  private final InputColumn column;
  private final Map<String, String> codeBySpelling = new HashMap<>();
  private final Map<String, String> spellingByCode = new TreeMap<>();

  CodedColumn(InputColumn column) {
    this.column = column;
  }

  InputColumn column() {
    return column;
  }

  /** The current cell's {@link Codes#canonical canonical} code. */
  String code() {
    String spelling = column.text();
    String code = codeBySpelling.get(spelling);
    if (code == null) {
      code = Codes.canonical(spelling);
      if (codeBySpelling.size() < REMEMBERED) {
        codeBySpelling.put(spelling, code);
        spellingByCode.putIfAbsent(code, spelling);
      }
    }
    return code;
  }

  /** One spelling of each code met so far. */
  List<String> found() {
    return List.copyOf(spellingByCode.values());
  }

  /** One spelling of each code met so far, other than the given one. */
  List<String> foundBesides(String code) {
    return found().stream().filter(spelling -> !Codes.canonical(spelling).equals(code)).toList();
  }
}
