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

  /** A double holds any whole number of up to 15 digits exactly. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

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

  /** Whether the text is a number with either mark. */
  static boolean isNumber(String text) {
    return !Double.isNaN(POINT.read(text)) || !Double.isNaN(COMMA.read(text));
  }

  /**
   * Reads nothing but digits with at most a minus and one decimal mark, as nearly all cells are,
   * and makes no object. NaN for anything else.
   */
  double readPlain(char[] chars, int from, int to) {
    // Signs come at random, so a branch on them would often be mispredicted.
    int minus = from < to && chars[from] == '-' ? 1 : 0;
    return (1 - 2 * minus) * readUnsigned(chars, from + minus, to);
  }

  private double readUnsigned(char[] chars, int from, int to) {
    long digits = 0;
    int mark = -1;
    for (int at = from; at < to; at++) {
      char each = chars[at];
      if (each >= '0' && each <= '9') {
        digits = 10 * digits + (each - '0');
      } else if (each == sign && mark < 0) {
        mark = at;
      } else {
        return Double.NaN;
      }
    }
    int count = to - from - (mark < 0 ? 0 : 1);
    if (count == 0) {
      return Double.NaN;
    }
    if (count < POWERS_OF_TEN.length) {
      // Both numbers are exact, so their quotient is the nearest double (Clinger 1990).
      return (double) digits / POWERS_OF_TEN[mark < 0 ? 0 : to - mark - 1];
    }
    if (mark < 0 || sign == '.') {
      return NumberInput.parseDouble(chars, from, to - from, true);
    }
    chars[mark] = '.';
    double value = NumberInput.parseDouble(chars, from, to - from, true);
    chars[mark] = sign;
    return value;
  }

  /** Reads only whole numbers, which mean the same with either mark. NaN for anything else. */
  static double readWhole(char[] chars, int from, int to) {
    for (int at = from; at < to; at++) {
      if (chars[at] == POINT.sign) {
        return Double.NaN;
      }
    }
    return POINT.readPlain(chars, from, to);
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
