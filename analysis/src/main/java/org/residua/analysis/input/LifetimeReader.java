package org.residua.analysis.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.Ties;

/** One pass over an input table, which turns its rows into lifetimes. */
final class LifetimeReader {
  private static final int ROWS_PER_REPORT = 4096;

  private final InputRules rules;
  private final InputTable table;
  private final InputColumn time;
  private final @Nullable EventColumn event;
  private final @Nullable InputColumn entry;
  private final @Nullable InputColumn count;
  private final @Nullable SampleColumn sample;
  private final @Nullable GroupColumn group;
  private final @Nullable GroupColumn strata;
  private final InputColumn[] required;
  private final SampleCollector samples = new SampleCollector();
  private final SkippedRows incomplete = new SkippedRows("with a missing value");
  private final SkippedRows neverAtRisk =
      new SkippedRows("whose entry equals the time, since such a unit was never at risk");
  private long rowsBeforeStart;
  private long units;
  private int rows;

  LifetimeReader(InputRules rules, InputTable table) {
    this.rules = rules;
    this.table = table;
    time = InputColumn.find(table, rules.time, "time column (--time)");
    InputColumn events = find(rules.event, "event column (--event)");
    event = events == null ? null : new EventColumn(table, events, rules.failureValue);
    entry = find(rules.entry, "entry column (--entry)");
    count = find(rules.count, "count column (--count)");
    sample = rules.residualSample().map(each -> new SampleColumn(table, each)).orElse(null);
    InputColumn groups = find(rules.group, "group column (--group)");
    group = groups == null ? null : new GroupColumn(groups);
    InputColumn layers = find(rules.strata, "strata column (--strata)");
    strata = layers == null ? null : new GroupColumn(layers);
    required =
        Stream.of(time, events, count, sample == null ? null : sample.column(), groups, layers)
            .flatMap(Stream::ofNullable)
            .toArray(InputColumn[]::new);
  }

  List<Sample> read(Warnings warnings, Progress progress) {
    for (long row = 0; table.next(); row++) {
      if (row % ROWS_PER_REPORT == 0) {
        progress.report(table.fractionRead());
      }
      if (isComplete()) {
        readRow();
      }
    }
    incomplete.finish(warnings);
    neverAtRisk.finish(warnings);
    if (event != null) {
      event.finish(warnings);
    }
    if (sample != null) {
      sample.finish(warnings);
    }
    if (rowsBeforeStart > 0) {
      warnings.add(
          "Left out {} ending at or before the start time (--start). The results hold for units"
              + " that outlive age {}.",
          Wording.counted(rowsBeforeStart, "row"),
          rules.start());
    }
    if (units == 0) {
      warnings.add("The input has no usable rows, so the results are empty.");
    }
    return samples.finish(group, strata);
  }

  private @Nullable InputColumn find(@Nullable String name, String setting) {
    return name == null ? null : InputColumn.find(table, name, setting);
  }

  private boolean isComplete() {
    for (InputColumn column : required) {
      if (column.isMissing()) {
        return skipIncomplete(column);
      }
    }
    return true;
  }

  private boolean skipIncomplete(InputColumn column) {
    if (rules.failOnMissing) {
      throw column.error(
          "the value is missing. Fill it in, or turn off failing on missing values"
              + " (--fail-on-missing) to skip such rows.");
    }
    incomplete.add(column);
    return false;
  }

  private void readRow() {
    double exit = time.age();
    double arrival = 0;
    if (entry != null && !entry.isMissing()) {
      arrival = entry.age();
      if (Ties.before(exit, arrival)) {
        throw entry.error(
            "the entry {} lies after the time {}. Both must be ages, counted from new.",
            entry.text(),
            time.text());
      }
    } else if (sample != null && sample.isResidual()) {
      arrival = sample.settings().t0();
      exit = totalAge(exit, sample.settings());
    }
    boolean failed = event == null || event.failed();
    long rowUnits = count == null ? 1 : count.count();
    if (rowUnits == 0) {
      return;
    }
    if (arrival > 0 && !Ties.before(arrival, exit)) {
      neverAtRisk.add(time);
    } else if (rules.start() > 0 && !Ties.before(rules.start(), exit)) {
      rowsBeforeStart++;
    } else {
      add(Math.max(arrival, rules.start()), exit, failed, rowUnits);
    }
  }

  private double totalAge(double given, ResidualSample residual) {
    double age = residual.countedFromT0() ? residual.t0() + given : given;
    if (Ties.before(age, residual.t0())) {
      throw time.error(
          "{} lies before t0 = {}, which every unit of the residual-life sample has reached. If its"
              + " times are counted from t0, turn on that setting (--from-t0).",
          time.text(),
          residual.t0());
    }
    if (Double.isInfinite(age)) {
      throw time.error("{} is too large to add to t0. Use a larger unit of time.", time.text());
    }
    return age;
  }

  private void add(double arrival, double exit, boolean failed, long rowUnits) {
    units += rowUnits;
    if (++rows > Lifetimes.MAX_ROWS) {
      throw time.error(
          "the table has more than the limit of {} rows. Reduce it to one row for each time and"
              + " event, with a count column (--count).",
          Lifetimes.MAX_ROWS);
    }
    if (count != null && units > Lifetimes.MAX_UNITS) {
      throw count.error(
          "with {}, the counts add up to more than the limit of {} units.",
          count.text(),
          Lifetimes.MAX_UNITS);
    }
    samples
        .of(group == null ? Group.ALL : group.group(), strata == null ? Group.ALL : strata.group())
        .add(arrival, exit, failed, rowUnits);
  }
}
