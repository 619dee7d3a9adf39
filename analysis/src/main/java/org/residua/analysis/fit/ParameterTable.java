package org.residua.analysis.fit;

import java.util.List;
import org.residua.analysis.GroupResult.Part;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.TableSpec;
import org.residua.core.fit.LawFit.Estimate;
import org.residua.core.law.Family;
import org.residua.core.survival.Limits;

/** The table of the chosen law's parameters. */
final class ParameterTable {
  static final TableSpec SPEC =
      TableSpec.of(
          "parameters",
          "The parameters of the chosen law, with confidence limits.",
          Column.text(
              "Parameter",
              "Shape and Scale; for the lognormal law, the mean and standard deviation of the natural"
                  + " logarithm of life; for the normal law, those of life."),
          Column.number("Estimate", "The value of the largest likelihood, or the known shape."),
          Column.number("Std error", "From the curvature of the likelihood."),
          Column.number("Lower", "The lower confidence limit."),
          Column.number("Upper", "The upper confidence limit; missing if the data set none."),
          Column.text("Distribution", "The law."));

  private ParameterTable() {}

  static Part rows(Family family, Estimate shape, Estimate scale) {
    List<Estimate> estimates =
        switch (family) {
          case WEIBULL, LOGLOGISTIC, GAMMA -> List.of(shape, scale);
          case EXPONENTIAL -> List.of(scale);
          case LOGNORMAL -> List.of(logarithm(scale), shape);
          case NORMAL -> List.of(scale, shape);
        };
    return new Part(
        estimates.size(),
        rows -> {
          for (int index = 0; index < estimates.size(); index++) {
            Estimate estimate = estimates.get(index);
            rows.text(LawNames.parameters(family).get(index))
                .number(estimate.value())
                .number(estimate.standardError())
                .number(estimate.limits().lower())
                .number(estimate.limits().upper())
                .text(LawNames.of(family))
                .end();
          }
        });
  }

  private static Estimate logarithm(Estimate scale) {
    return new Estimate(
        Math.log(scale.value()),
        scale.standardError() / scale.value(),
        new Limits(Math.log(scale.limits().lower()), Math.log(scale.limits().upper())));
  }
}
