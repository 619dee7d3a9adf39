package org.residua.analysis.blend;

import org.jspecify.annotations.Nullable;
import org.residua.core.RiskTable;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.blend.BuckleyJamesCurve;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.Limits;

/** One group's curves, from which its rows and its part of the plot are made. */
record BlendEstimate(
    BlendedCurve blend,
    @Nullable BuckleyJamesCurve buckleyJames,
    IntervalScale scale,
    double criticalValue) {

  RiskTable table() {
    return blend.table();
  }

  Limits limits(int index) {
    return blend.kaplanMeier().survival(index) == 0
        ? Limits.MISSING
        : scale.limits(
            blend.survival(index), blend.kaplanMeier().greenwoodSum(index), criticalValue);
  }
}
