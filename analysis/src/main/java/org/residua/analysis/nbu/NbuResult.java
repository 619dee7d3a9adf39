package org.residua.analysis.nbu;

import org.residua.analysis.calibration.Simulated;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.calibration.NullDistribution;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.CalibratedStatistic;
import org.residua.core.nbu.NbuStatistic;
import org.residua.core.nbu.NormalApproximation;

/** One group's test. */
record NbuResult(
    RiskTable table,
    NbuStatistic statistic,
    NormalApproximation normal,
    CalibratedStatistic form,
    Simulated simulated) {

  boolean isTested() {
    return simulated.account().isTested();
  }

  double normalPValue(Alternative alternative) {
    double z = normal.z();
    return Double.isNaN(z)
        ? z
        : alternative.pValue(StandardNormal.cumulative(z), StandardNormal.cumulative(-z));
  }

  double pValue(Alternative alternative) {
    return isTested()
        ? alternative.pValue(distribution().lowerTail(), distribution().upperTail())
        : Double.NaN;
  }

  String formName() {
    return form == CalibratedStatistic.J_RATIO ? "J ratio" : form.name();
  }

  /** The calibrated statistic of the data; NaN if there was no test. */
  double observed() {
    if (!isTested()) {
      return Double.NaN;
    }
    return switch (form) {
      case Z -> normal.z();
      case J -> statistic.value();
      case J_RATIO -> distribution().observed();
    };
  }

  /** Its values without ageing, in ascending order; none if there was no test. */
  double[] nullValues() {
    return isTested() ? distribution().valuesAgainst(observed()) : new double[0];
  }

  double nullMedian() {
    return isTested() ? observed() - distribution().departure() : Double.NaN;
  }

  /** How far the data lie from the simulated samples, on the scale of J. */
  double departure() {
    return distribution().departure()
        * switch (form) {
          case Z -> Math.sqrt(normal.variance() / table.units());
          case J -> 1;
          case J_RATIO -> 0.25;
        };
  }

  private NullDistribution distribution() {
    return simulated.distributions().get(0);
  }
}
