package org.residua.cli.read;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number. Whichever sign is not the decimal mark may part thousands. */
public enum DecimalMark {
  /** 1,234.5, and the Indian 1,23,456.5. */
  POINT('.', "(?:,\\d\\d)*(?:,\\d{3})+"),
  /** 1.234,5. */
  COMMA(',', "(?:\\.\\d{3})+");

  private static final String SPACED_THOUSANDS = "(?:[ '\\u00A0\\u2009\\u2019\\u202F]\\d{3})+";

  /** A long holds any whole number of this many digits. */
  private static final int EXACT_DIGITS = 18;

  private final char sign;
  private final Pattern spelling;

  DecimalMark(char sign, String thousands) {
    this.sign = sign;
    String fraction = "(?:[" + sign + "]\\d*)?";
    String grouped = "[1-9]\\d{0,2}(?:" + thousands + "|" + SPACED_THOUSANDS + ")" + fraction;
    String plain = "(?:\\d+" + fraction + "|[" + sign + "]\\d+)(?:[eE][+-]?\\d+)?";
    spelling =
        Pattern.compile(
            "([+\\u2212-]?)(?:(" + plain + ")|(" + grouped + ")|((?i)inf|infinity|\\u221E))");
  }

  /** The sign between the whole part and the fraction. */
  public char sign() {
    return sign;
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** The number that the text spells with this mark; NaN if it spells none. */
  double read(String text) {
    Matcher parts = spelling.matcher(narrowed(text));
    if (!parts.matches()) {
      return Double.NaN;
    }
    double size = Double.POSITIVE_INFINITY;
    if (parts.group(2) != null) {
      size = NumberInput.parseDouble(parts.group(2).replace(sign, '.'), true);
    } else if (parts.group(3) != null) {
      size = NumberInput.parseDouble(ungrouped(parts.group(3)), true);
    }
    return parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : -size;
  }

  /**
   * Reads nothing but digits with at most one decimal mark, as nearly all cells are, and makes no
   * object. NaN for anything else.
   */
  double readPlain(char[] chars, int from, int to) {
    int mark = -1;
    for (int at = from; at < to; at++) {
      char each = chars[at];
      if (each < '0' || each > '9') {
        if (each != sign || mark >= 0 || to - from == 1) {
          return Double.NaN;
        }
        mark = at;
      }
    }
    if (mark < 0) {
      return readWhole(chars, from, to);
    }
    chars[mark] = '.';
    double value = NumberInput.parseDouble(chars, from, to - from, true);
    chars[mark] = sign;
    return value;
  }

  /** Reads a few digits, which mean the same with either mark. NaN for anything else. */
  static double readWhole(char[] chars, int from, int to) {
    if (from == to || to - from > EXACT_DIGITS) {
      return Double.NaN;
    }
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = chars[at] - '0';
      if (digit < 0 || digit > 9) {
        return Double.NaN;
      }
      value = 10 * value + digit;
    }
    return (double) value;
  }

  /** East Asian keyboards type full-width copies of the ASCII characters. */
  static String narrowed(String text) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (chars[at] >= '\uFF01' && chars[at] <= '\uFF5E') {
        chars[at] = (char) (chars[at] - '\uFF01' + '!');
      }
    }
    return new String(chars);
  }

  private String ungrouped(String text) {
    StringBuilder digits = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (each == sign) {
        digits.append('.');
      } else if (each >= '0' && each <= '9') {
        digits.append(each);
      }
    }
    return digits.toString();
  }
}
