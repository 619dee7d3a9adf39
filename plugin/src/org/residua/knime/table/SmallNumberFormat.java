package org.residua.knime.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;

/**
 * Shows a number to four significant digits, as in 0.04597 and 3e-11. KNIME's own formats have a
 * fixed number of decimals, and so show a small number as 0. Saved tables hold this class's name.
 */
public record SmallNumberFormat() implements ValueFormatModel {
  private static final MathContext DIGITS = new MathContext(4);
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double SMALLEST_WHOLE = 1e3;

  @Override
  public String getHTML(DataValue value) {
    return value instanceof DoubleValue number
        ? "<span title=\"" + number.getDoubleValue() + "\">" + getPlaintext(value) + "</span>"
        : "";
  }

  @Override
  public String getPlaintext(DataValue value) {
    return value instanceof DoubleValue number ? text(number.getDoubleValue()) : "";
  }

  private static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size == 0 || size >= SMALLEST_WHOLE) {
      return new BigDecimal(Math.rint(value)).toPlainString();
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    if (size >= SMALLEST_PLAIN) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Registered in plugin.xml, so that KNIME can load a table that has this format. */
  public static final class Factory implements ValueFormatModelFactory<SmallNumberFormat> {
    /** Called by KNIME. */
    public Factory() {}

    @Override
    public String getDescription() {
      return "Four significant digits";
    }

    @Override
    public SmallNumberFormat getFormatter(ConfigRO config) {
      return new SmallNumberFormat();
    }

    @Override
    public Class<SmallNumberFormat> getFormatterClass() {
      return SmallNumberFormat.class;
    }
  }
}
