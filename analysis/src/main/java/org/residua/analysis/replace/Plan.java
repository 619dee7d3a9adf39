package org.residua.analysis.replace;

import org.jspecify.annotations.Nullable;
import org.residua.core.law.FittedLaw;
import org.residua.core.replace.Advice;

/**
 * One group's advice, and what it rests on.
 *
 * @param law null for the product-limit curve
 * @param pValue of the test of wear-out; NaN if there is none
 * @param misfits whether the law failed its test of fit
 */
record Plan(Advice advice, @Nullable FittedLaw law, double pValue, boolean misfits) {
  boolean replaces() {
    return advice.verdict() == Advice.Verdict.REPLACE;
  }

  boolean isExtrapolated(double age) {
    return law != null && law.isExtrapolated(age);
  }

  String basis() {
    return law == null ? "none" : law.law().family().label();
  }

  /** The ages at which the costs are shown. */
  double[] ages() {
    return advice.curve().ages(replaces());
  }
}
