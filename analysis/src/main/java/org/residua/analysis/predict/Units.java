package org.residua.analysis.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.GroupColumn;
import org.residua.analysis.input.InputColumn;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.input.SkippedRows;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.predict.TabulatedCurve;

/**
 * The table of units in service, read once. Every row keeps its place, also one that is unusable.
 */
final class Units {
  private static final int ROWS_PER_REPORT = 4096;

  private final Prediction settings;
  private final Curves curves;
  private final InputColumn age;
  private final @Nullable InputColumn count;
  private final @Nullable InputColumn group;
  private final @Nullable GroupColumn groups;
  private final Map<String, Cohort> byLabel = new HashMap<>();
  private final List<@Nullable TabulatedCurve> rowCurves = new ArrayList<>();
  private final Lifetimes.Builder pooled = Lifetimes.builder();
  private final SkippedRows incomplete =
      new SkippedRows("of units with a missing value, which get no prediction");
  private final List<Cohort> cohorts;
  private double[] ages = new double[16];
  private long[] counts = new long[16];
  private long total;

  Units(
      Prediction settings, InputTable table, Curves curves, Warnings warnings, Progress progress) {
    this.settings = settings;
    this.curves = curves;
    age = InputColumn.find(table, settings.ageColumn(), "age column (--age)");
    String countName = settings.countColumn();
    count = countName == null ? null : InputColumn.find(table, countName, "count column (--count)");
    String groupName = settings.groupColumn();
    group = groupName == null ? null : InputColumn.find(table, groupName, "group column (--group)");
    groups = group == null ? null : new GroupColumn(group);
    InputColumn[] required =
        Stream.of(age, count, group).flatMap(Stream::ofNullable).toArray(InputColumn[]::new);
    while (table.next()) {
      if (rows() % ROWS_PER_REPORT == 0) {
        progress.report(table.fractionRead());
      }
      readRow(required);
    }
    incomplete.finish(warnings);
    if (byLabel.isEmpty()) {
      warnings.add("The table of units has no usable rows, so the results are empty.");
    }
    Comparator<Group> order = groups == null ? Comparator.comparing(Group::label) : groups.order();
    cohorts = byLabel.values().stream().sorted(Comparator.comparing(Cohort::group, order)).toList();
  }

  /** The groups of units, in order. */
  List<Cohort> cohorts() {
    return cohorts;
  }

  /** The number of units in the complete rows. */
  long total() {
    return total;
  }

  /** The units of all groups, if they share one curve; otherwise none. */
  Lifetimes pooled() {
    return pooled.build();
  }

  int rows() {
    return rowCurves.size();
  }

  /** The row's curve; null if it has a missing value or its group has no curve. */
  @Nullable TabulatedCurve curve(int row) {
    return rowCurves.get(row);
  }

  double age(int row) {
    return ages[row];
  }

  long count(int row) {
    return counts[row];
  }

  private void readRow(InputColumn[] required) {
    int row = rows();
    if (row == Lifetimes.MAX_ROWS) {
      throw age.error(
          "the table has more than the limit of {} rows. Reduce it to one row for each age, with a"
              + " count column (--count).",
          Lifetimes.MAX_ROWS);
    }
    if (row == ages.length) {
      ages = Arrays.copyOf(ages, row + row / 2);
      counts = Arrays.copyOf(counts, ages.length);
    }
    for (InputColumn column : required) {
      if (column.isMissing()) {
        skip(column);
        return;
      }
    }
    ages[row] = age.age();
    counts[row] = count == null ? 1 : count.count();
    total += counts[row];
    if (total > Lifetimes.MAX_UNITS) {
      throw age.error("the counts add up to more than {} units.", Lifetimes.MAX_UNITS);
    }
    Cohort cohort = cohort();
    cohort.add(ages[row], counts[row]);
    rowCurves.add(cohort.curve());
    if (groups != null && !curves.grouped()) {
      pooled.add(0, ages[row], false, counts[row]);
    }
  }

  private void skip(InputColumn column) {
    if (settings.failOnMissing()) {
      throw column.error(
          "the value is missing. Fill it in, or turn off failing on missing values"
              + " (--fail-on-missing) to leave such units without a prediction.");
    }
    incomplete.add(column);
    rowCurves.add(null);
  }

  private Cohort cohort() {
    Group own = groups == null ? Group.ALL : groups.group();
    Cohort cohort = byLabel.get(own.label());
    if (cohort == null) {
      double number = group == null ? Double.NaN : group.numberOrNaN();
      cohort =
          new Cohort(own, curves.find(own, number), curves.byLabel().keySet(), settings.horizon());
      byLabel.put(own.label(), cohort);
    }
    return cohort;
  }
}
