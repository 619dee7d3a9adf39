package org.residua.analysis.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, at a step of 1, 2 or 5 times a power of ten. */
final class Ticks {
  private static final int LONGEST_PLAIN_LABEL = 9;

  private final List<BigDecimal> values = new ArrayList<>();
  private final boolean scientific;

  /** The finest such ticks that cut the axis into at most this many parts. */
  Ticks(Axis axis, int parts) {
    double least = axis.span() / parts;
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -exponent).stripTrailingZeros();
    BigDecimal tick =
        BigDecimal.valueOf(axis.min()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.doubleValue() <= axis.max(); tick = tick.add(step)) {
      values.add(tick);
    }
    scientific =
        values.stream()
            .anyMatch(
                value ->
                    value.toPlainString().length() > LONGEST_PLAIN_LABEL
                        && scientific(value).length() < value.toPlainString().length() - 3);
  }

  int size() {
    return values.size();
  }

  double value(int i) {
    return values.get(i).doubleValue();
  }

  /** The same in every locale, as the tables are. */
  String label(int i) {
    BigDecimal value = values.get(i);
    if (value.signum() == 0) {
      return "0";
    }
    return (scientific ? scientific(value) : value.toPlainString()).replace('-', '−');
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
