package org.residua.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.residua.analysis.GroupResult.Part;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.fit.FitTest;
import org.residua.core.fit.LawFit;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

/** The table of all six laws side by side. */
final class ComparisonTable {
  static final TableSpec SPEC =
      TableSpec.of(
          "comparison",
          "All six laws side by side, each with a test of whether it fits at all.",
          Column.text("Distribution", "The law."),
          Column.number("Log-likelihood", "At its maximum; missing if there is none."),
          Column.number("AICc", "Smaller is better. A difference below 4 decides nothing."),
          Column.number(
              "Fit p-value", "Small if the data's own curve is too far from the law for chance."),
          Column.flag("Chosen", "Whether the other tables describe this law."),
          Column.number("B10 life", "The age by which a tenth has failed under this law."),
          Column.number("Mean life", "The mean life (MTTF) under this law; missing if infinite."),
          Column.text("Remark", "How the p-value was found, or why a value is missing."));

  private ComparisonTable() {}

  static Part rows(LawComparison laws, Map<Family, FitTest> tests, LawReading chosen) {
    // Plain numbers, so that the sample need not be kept until the rows are written.
    List<Consumer<Rows>> writers =
        Arrays.stream(Family.values())
            .map(
                family ->
                    laws.fit(family)
                        .map(
                            fit ->
                                fitted(
                                    fit,
                                    tests.getOrDefault(family, FitTest.NONE),
                                    family == chosen.family()))
                        .orElseGet(
                            () -> missing(family, laws.cause(family), family == chosen.family())))
            .toList();
    return new Part(writers.size(), rows -> writers.forEach(writer -> writer.accept(rows)));
  }

  private static Consumer<Rows> fitted(LawFit fit, FitTest test, boolean chosen) {
    Law law = fit.law();
    double logLikelihood = fit.fit().logLikelihood();
    double aicc = fit.aicc();
    return rows ->
        rows.text(LawNames.of(law.family()))
            .number(logLikelihood)
            .number(aicc)
            .number(test.pValue())
            .flag(chosen)
            .number(law.quantile(0.1))
            .number(law.mean())
            .text(method(test))
            .end();
  }

  private static Consumer<Rows> missing(Family family, String cause, boolean chosen) {
    return rows ->
        rows.text(LawNames.of(family))
            .missing()
            .missing()
            .missing()
            .flag(chosen)
            .missing()
            .missing()
            .text(cause)
            .end();
  }

  private static String method(FitTest test) {
    return switch (test.method()) {
      case NONE -> "Too few failures or distinct ages for a test";
      case BOOTSTRAP -> "Bootstrap of " + Wording.counted(test.resamples(), "sample");
      case LARGE_SAMPLE -> "Large-sample test";
    };
  }
}
