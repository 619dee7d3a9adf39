package org.residua.knime.lifetimes;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.Label;

/**
 * How dates are written, with the names that messages use. Workflows store the constants' names.
 */
enum DateFormatChoice {
  @Label("Detect from all rows")
  DETECT,
  @Label("dmy: day first, 31/12/2023")
  DMY,
  @Label("mdy: month first, 12/31/2023")
  MDY,
  @Label("ymd: year first, 23/12/31")
  YMD,
  @Label("excel: a spreadsheet's day numbers, 45291")
  EXCEL,
  @Label("Pattern")
  PATTERN;

  /** The format as the analysis takes it. */
  @Nullable String format(String pattern) {
    return switch (this) {
      case DETECT -> null;
      case PATTERN -> pattern;
      default -> name().toLowerCase(Locale.ROOT);
    };
  }
}
