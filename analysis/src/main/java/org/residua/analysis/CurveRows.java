package org.residua.analysis;

import java.util.Arrays;
import java.util.List;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Column;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.survival.SurvivalCurve;

/** The times at which a curve table has rows: the chosen ones or, if none, the observed ones. */
public final class CurveRows {
  /** Tells the Survival Predictor from which age a curve table holds. */
  public static final Column START =
      Column.number(
          "Start",
          "The age from which the curve holds: Survival is for units that reach it. It is 0 if any"
              + " unit was observed from new.");

  /** Tells the Survival Predictor how many of the units at risk have only just come. */
  public static final Column ENTERED =
      Column.count(
          "Entered",
          "Units that came under observation after Start: from the age of the row before up to, but"
              + " not at, this age.");

  private final SurvivalCurve curve;
  private final RiskTable table;
  private final double[] chosen;
  private final double start;

  /** Takes the chosen times in ascending order. */
  public CurveRows(SurvivalCurve curve, double[] chosen) {
    this.curve = curve;
    this.chosen = chosen;
    table = curve.table();
    start = table.entries().earliest();
  }

  /** The number of rows. */
  public int size() {
    return chosen.length == 0 ? table.size() : chosen.length;
  }

  /** The row's time. */
  public double time(int row) {
    return chosen.length == 0 ? table.time(row) : chosen[row];
  }

  /** The index of the risk table that is in force at the row's time; −1 before the first. */
  public int index(int row) {
    return chosen.length == 0 ? row : table.indexAt(chosen[row]);
  }

  /** The units at risk at the row's time. */
  public long atRisk(int row) {
    return chosen.length == 0 ? table.atRisk(row) : table.atRiskAt(chosen[row]);
  }

  /** Whether the data say what survival is at the row's time. */
  public boolean isCovered(int row) {
    return chosen.length == 0 || covers(chosen[row]);
  }

  /** Notes the chosen times that are not covered. */
  public void warn(Warnings warnings) {
    List<Double> outside = Arrays.stream(chosen).filter(time -> !covers(time)).boxed().toList();
    noteUncovered(start, table.largestTime(), outside, warnings);
  }

  /** Notes the chosen times, if any, that lie outside the ages which the data cover. */
  public static void noteUncovered(
      double from, double to, List<Double> outside, Warnings warnings) {
    if (!outside.isEmpty()) {
      warnings.note(
          "The data cover the ages {} to {}, so the results at these chosen times (--at) are"
              + " missing: {}.",
          from,
          to,
          outside);
    }
  }

  private boolean covers(double time) {
    return curve.covers(time) && !Ties.before(time, start);
  }
}
