package org.residua.analysis;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.RiskTable;
import org.residua.core.survival.Limits;

/**
 * Draws what steps at the times of a risk table, from the earliest entry on. Its functions take the
 * table's indices, and −1 for the ages before the first time.
 */
public record CurveDrawing(PlotGroup group, RiskTable table) {
  /** Adds a step curve. */
  public CurveDrawing curve(String label, IntToDoubleFunction survival) {
    group.steps(label, table.size() + 1, this::age, point -> survival.applyAsDouble(point - 1));
    return this;
  }

  /** Adds the pointwise intervals of the curve added last. */
  public CurveDrawing intervals(double significanceLevel, IntFunction<Limits> limits) {
    return shade(Wording.pointwiseInterval(significanceLevel), Plot.Coverage.POINTWISE, limits);
  }

  /** Adds its simultaneous band. */
  public CurveDrawing band(double significanceLevel, String name, IntFunction<Limits> limits) {
    String label = Wording.percent(1 - significanceLevel) + " " + name + " band";
    return shade(label, Plot.Coverage.SIMULTANEOUS, limits);
  }

  /** Adds the censoring marks on that curve, and the numbers at risk. */
  public CurveDrawing units(IntToDoubleFunction survival) {
    group
        .censoringMarks(
            table.size(),
            table::time,
            index -> table.censored(index) > 0 ? survival.applyAsDouble(index) : Double.NaN)
        .atRisk(table::atRiskAt);
    return this;
  }

  private CurveDrawing shade(String label, Plot.Coverage coverage, IntFunction<Limits> limits) {
    group.stepBand(
        label,
        coverage,
        table.size() + 1,
        this::age,
        point -> limits.apply(point - 1).lower(),
        point -> limits.apply(point - 1).upper());
    return this;
  }

  private double age(int point) {
    return point == 0 ? table.entries().earliest() : table.time(point - 1);
  }
}
