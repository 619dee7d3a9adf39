package org.residua.cli.read;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe that reading takes off. */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  private FormulaGuard() {}

  /** The text, behind an apostrophe if it would start a formula. A number needs none. */
  public static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #add}. */
  static String remove(String text) {
    return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
  }

  /** Text that already looks guarded is guarded again, so that no two texts are written alike. */
  private static boolean needsGuard(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
      at++;
    }
    return at < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0
        && !SIGNED_NUMBER.matcher(text).matches();
  }
}
