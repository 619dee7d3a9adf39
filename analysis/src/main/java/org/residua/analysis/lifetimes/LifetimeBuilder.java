package org.residua.analysis.lifetimes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.input.RereadableTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.OutputTable;
import org.residua.analysis.table.Rows;
import org.residua.analysis.table.TableSpec;
import org.residua.core.Progress;

/**
 * Makes lifetimes from a table in one of the layouts. It keeps no rows: a first pass decides how
 * dates are spelled, a second checks and counts, and each output table is another.
 */
final class LifetimeBuilder implements Analysis {
  private static final double SURVEY_SHARE = 0.4;

  private final LifetimesOptions options;
  private final List<TableSpec> tables;
  private final boolean columnsPromised;

  /** Takes the input's columns if they are known, and otherwise none. */
  LifetimeBuilder(LifetimesOptions options, List<String> inputColumns) {
    this.options = options;
    columnsPromised = !inputColumns.isEmpty();
    tables =
        inputColumns.isEmpty()
            ? List.of(BuiltTables.lifetimes(List.of()), BuiltTables.rejected(List.of()))
            : specs(new ColumnPlan(options, inputColumns, Set.of()));
  }

  @Override
  public List<TableSpec> tables() {
    return tables;
  }

  @Override
  public Report run(List<InputTable> inputs, Progress progress) {
    if (!(inputs.get(0) instanceof RereadableTable input)) {
      throw new IllegalArgumentException("The Builder must read its table more than once");
    }
    ColumnPlan plan =
        new ColumnPlan(options, input.columnNames(), columnsPromised ? Set.of() : margins(input));
    Warnings warnings = new Warnings();
    Passes passes =
        new Passes(input, plan, rules(input, plan, warnings, progress.part(0, SURVEY_SHARE)));

    TimeLines lines = new TimeLines(plan);
    BuiltCounts census = new BuiltCounts();
    passes.run(
        progress.part(SURVEY_SHARE, 1),
        warnings,
        (cells, life) -> {
          census.add(life);
          lines.offer(cells, life);
        },
        (cells, fault) -> reject(cells, fault, census));
    census.report(options.layout(), warnings);
    BuiltTables.explainNames(plan, options.layout(), warnings);

    List<TableSpec> specs = specs(plan);
    return Report.of(
        List.of(
            new OutputTable(specs.get(0), census.rows(), passes::writeLifetimes),
            new OutputTable(
                specs.get(1),
                census.rejected(),
                census.rejected() == 0 ? rows -> {} : passes::writeRejected)),
        warnings,
        () -> lines.plot(ageLabel(plan), census));
  }

  /** The columns with neither a name nor a value, as beside a sheet's table. */
  private static Set<Integer> margins(RereadableTable input) {
    List<String> names = input.columnNames();
    Set<Integer> empty =
        IntStream.range(0, names.size())
            .filter(at -> names.get(at).isBlank())
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    if (!empty.isEmpty()) {
      try (RereadableTable table = input.again()) {
        while (!empty.isEmpty() && table.next()) {
          empty.removeIf(at -> !table.isMissing(at));
        }
      }
    }
    return empty;
  }

  private Supplier<RowRule> rules(
      RereadableTable input, ColumnPlan plan, Warnings warnings, Progress progress) {
    return switch (options.layout()) {
      case DATES -> {
        try (RowCursor cells = new RowCursor(input, plan, progress)) {
          FailureFlag flag = new FailureFlag();
          RegisterClock clock = RegisterClock.survey(cells, options.dates(), flag, warnings);
          if (cells.has(Role.EVENT)) {
            flag.decide(cells.name(Role.EVENT), options.dates().failureValues(), warnings);
          }
          Supplier<RowRule> register =
              () -> new Register(plan, clock, flag, options.dates().unit());
          yield cells.has(Role.EVENT)
              ? register
              : () -> new UnusedStatus(register.get(), plan, Role.FAILED);
        }
      }
      case TWO_AGES -> () -> new UnusedStatus(AgeColumns::twoAges, plan, Role.FAILURE_AGE);
      case TWO_LISTS -> () -> (cells, remarks) -> AgeColumns.twoLists(cells);
      case MARKED -> () -> AgeColumns::marked;
      case NEVADA -> () -> new NevadaChart(plan);
    };
  }

  private void reject(RowCursor cells, BadRow fault, BuiltCounts census) {
    if (!options.rejectBadRows()) {
      throw new BadInputException(
          "Column {}, row {}: {} To go on without such rows, set bad rows aside (--reject).",
          Wording.quoted(fault.column()),
          cells.rowName(),
          fault.reason());
    }
    census.reject(cells, fault);
  }

  private String ageLabel(ColumnPlan plan) {
    return switch (options.layout()) {
      case DATES -> "Age (" + options.dates().unit().label() + ")";
      case NEVADA -> "Age (" + plan.returns().first().scale().unit() + ")";
      default -> "Age";
    };
  }

  private static List<TableSpec> specs(ColumnPlan plan) {
    return List.of(
        BuiltTables.lifetimes(plan.carried().stream().map(plan.names()::get).toList()),
        BuiltTables.rejected(plan.filled().stream().map(plan.names()::get).toList()));
  }

  private record Passes(RereadableTable input, ColumnPlan plan, Supplier<RowRule> rules) {
    void run(
        Progress progress,
        Warnings warnings,
        BiConsumer<RowCursor, Life> lives,
        BiConsumer<RowCursor, BadRow> bad) {
      try (RowCursor cells = new RowCursor(input, plan, progress)) {
        RowRule rule = rules.get();
        Remarks remarks = new Remarks(cells);
        while (cells.next()) {
          try {
            for (Life life : rule.read(cells, remarks)) {
              lives.accept(cells, life);
            }
          } catch (BadRow fault) {
            if (!cells.isBlank()) {
              bad.accept(cells, fault);
            }
          }
        }
        remarks.report(warnings);
        rule.finish(warnings);
      }
    }

    void writeLifetimes(Rows rows) {
      run(
          Progress.NONE,
          new Warnings(),
          (cells, life) -> BuiltTables.write(rows, cells, plan.carried(), life),
          (cells, fault) -> {});
    }

    void writeRejected(Rows rows) {
      run(
          Progress.NONE,
          new Warnings(),
          (cells, life) -> {},
          (cells, fault) -> BuiltTables.write(rows, cells, plan.filled(), fault));
    }
  }
}
