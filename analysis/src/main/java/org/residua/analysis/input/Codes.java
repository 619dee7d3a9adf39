package org.residua.analysis.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the values of a coded column, such as events or samples, are compared. */
public final class Codes {
  /** A whole number with zeros behind it. "1,000" is left out, since it may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(-?\\d+)(\\.0*|,0{1,2})");

  private Codes() {}

  /** The text without outer spaces, the non-breaking ones of spreadsheets included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** The text without regard to case or outer spaces. */
  public static String fold(String text) {
    return trim(text).toLowerCase(Locale.ROOT);
  }

  /** One spelling for all that mean the same code: "Failed " is "failed", and 2.0 is 2. */
  public static String canonical(String text) {
    String folded = fold(text);
    Matcher whole = WHOLE.matcher(folded);
    return whole.matches() ? whole.group(1) : folded;
  }

  private static boolean isSpace(char character) {
    boolean visibleAscii = character > ' ' && character <= '~';
    return !visibleAscii && (Character.isWhitespace(character) || Character.isSpaceChar(character));
  }
}
