package org.residua.analysis.plan;

import static org.residua.analysis.table.Column.count;
import static org.residua.analysis.table.Column.number;
import static org.residua.analysis.table.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;
import org.residua.core.Ties;
import org.residua.core.plan.LifeTest;

/**
 * Tests that differ from the planned one in one setting, and their table {@code alternatives}. For
 * the example of Kvam, Singh and Tiwari they are the curves of Figures 1, 5 and 6.
 */
final class Alternatives {
  static final TableSpec SPEC =
      TableSpec.of(
              "alternatives",
              "The planned test, then tests that differ from it in one setting.",
              text("Changed", "The setting that differs; Nothing in the first row."),
              count("Residual units", "The size of the residual-life sample."),
              number("t0", "The age that its units have reached."),
              number("Residual censoring rate", "The rate at which they are censored."))
          .plus(Gain.columns());

  private record Row(String changed, Gain gain) {}

  private Alternatives() {}

  /** A quarter, half and twice the residual units; of the conventional, if there are none. */
  static List<LifeTest> ofSize(LifeTest test) {
    long units = typicalSize(test);
    return LongStream.of(units / 4, units / 2, units, 2 * units)
        .filter(other -> other > 0 && other != test.residual())
        .mapToObj(test::withResidual)
        .toList();
  }

  /** One earlier and two later ages t0, as far as units reach them. */
  static List<LifeTest> ofT0(LifeTest test) {
    double age = test.t0() > 0 ? test.t0() : test.law().quantile(0.25);
    return DoubleStream.of(2, 8, 12)
        .map(fifths -> age * fifths / 5)
        .filter(other -> test.law().survival(other) >= LifeTest.LEAST_SURVIVAL_AT_T0)
        .mapToObj(test::withT0)
        .toList();
  }

  /** From no censoring of the residual units to heavy censoring, measured by the law's scale. */
  static List<LifeTest> ofCensoring(LifeTest test) {
    return DoubleStream.of(0, 0.1, 0.5, 1, 2, 5)
        .map(rate -> rate / test.law().scale())
        .filter(rate -> !Ties.tied(rate, test.residualCensoring()))
        .mapToObj(test::withResidualCensoring)
        .toList();
  }

  /** The size round which other sizes of the residual-life sample are tried. */
  static long typicalSize(LifeTest test) {
    return test.residual() > 0 ? test.residual() : test.conventional();
  }

  static OutputTable of(LifeTest test, Progress progress) {
    List<Row> all = new ArrayList<>();
    add("Nothing", List.of(test), all, progress.part(0, 0.1));
    add("Residual units", ofSize(test), all, progress.part(0.1, 0.35));
    add("t0", ofT0(test), all, progress.part(0.35, 0.6));
    add("Residual censoring rate", ofCensoring(test), all, progress.part(0.6, 1));
    return new OutputTable(
        SPEC,
        all.size(),
        rows -> {
          for (Row row : all) {
            LifeTest other = row.gain().test();
            rows.text(row.changed()).count(other.residual());
            rows.number(other.t0()).number(other.residualCensoring());
            row.gain().write(rows);
            rows.end();
          }
        });
  }

  private static void add(String changed, List<LifeTest> tests, List<Row> all, Progress progress) {
    for (int i = 0; i < tests.size(); i++) {
      progress.report((double) i / tests.size());
      all.add(new Row(changed, Gain.of(tests.get(i))));
    }
  }
}
