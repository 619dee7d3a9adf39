package org.residua.analysis.lifetimes;

import java.util.Locale;

/** The order of day, month and year in a date. */
enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** As the setting spells it. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
