package org.residua.analysis.mrl;

import static org.residua.analysis.table.Column.number;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.GroupResult;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.NotEstimableException;
import org.residua.core.mrl.ConfidenceEllipse;
import org.residua.core.mrl.MeanResidualLife;

/** The table {@code ellipse}. */
final class EllipseTable {
  static final TableSpec SPEC =
      TableSpec.of(
          "ellipse",
          "The joint confidence region for the mean residual life at two ages, as points round its"
              + " boundary. Empty unless the two ages are set.",
          number("Boundary first", "A boundary point's mean residual life at the first age."),
          number("Boundary second", "Its mean residual life at the second age."),
          number("First age", "The earlier age."),
          number("First estimate", "The mean residual life there: the centre of the ellipse."),
          number("First std error", "Its standard error."),
          number("Second age", "The later age."),
          number("Second estimate", "The mean residual life there."),
          number("Second std error", "Its standard error."),
          number("Correlation", "The correlation of the two estimates."));

  /** One every five degrees; a last point repeats the first, to close the line. */
  private static final int POINTS = 72;

  private EllipseTable() {}

  static GroupResult.Part of(
      MrlMethod method, @Nullable MeanResidualLife curve, Warnings warnings) {
    double[] ages = method.ellipseAges();
    if (ages.length == 0 || curve == null) {
      return GroupResult.Part.NONE;
    }
    try {
      ConfidenceEllipse ellipse =
          ConfidenceEllipse.of(curve, ages[0], ages[1], method.significanceLevel());
      return new GroupResult.Part(POINTS + 1, rows -> write(ages, ellipse, rows));
    } catch (NotEstimableException e) {
      warnings.note(
          "The ellipse is missing. {} Choose other ellipse ages (--ellipse).", e.getMessage());
      return GroupResult.Part.NONE;
    }
  }

  private static void write(double[] ages, ConfidenceEllipse ellipse, Rows rows) {
    for (int point = 0; point <= POINTS; point++) {
      double angle = 2 * Math.PI * (point % POINTS) / POINTS;
      rows.number(ellipse.firstAt(angle)).number(ellipse.secondAt(angle));
      rows.number(ages[0]).number(ellipse.first().value()).number(ellipse.first().standardError());
      rows.number(ages[1]).number(ellipse.second().value());
      rows.number(ellipse.second().standardError()).number(ellipse.correlation()).end();
    }
  }
}
