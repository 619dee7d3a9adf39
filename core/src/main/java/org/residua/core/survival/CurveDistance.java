package org.residua.core.survival;

import org.residua.core.RiskTable;
import org.residua.core.Ties;

/** The largest vertical distance between two curves, and the first time at which it occurs. */
public record CurveDistance(double distance, double time) {
  /** Keeps rounding from deciding between two equal distances. */
  private static final double ROUNDING = 1e-13;

  /** Compares a curve with that of a part of its sample, over the ages which the part covers. */
  public static CurveDistance between(SurvivalCurve whole, SurvivalCurve part) {
    RiskTable table = whole.table();
    RiskTable partTable = part.table();
    double largest = 0;
    double where = Double.NaN;
    int inPart = -1;
    for (int index = 0; index < table.size() && part.covers(table.time(index)); index++) {
      double time = table.time(index);
      while (inPart + 1 < partTable.size() && !Ties.before(time, partTable.time(inPart + 1))) {
        inPart++;
      }
      double distance = Math.abs(whole.survival(index) - part.survival(inPart));
      if (distance > largest + ROUNDING) {
        largest = distance;
        where = time;
      }
    }
    return new CurveDistance(largest, where);
  }
}
