package org.residua.analysis.lifetimes;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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

  /** Takes the input's columns if they are known, and otherwise none. */
  LifetimeBuilder(LifetimesOptions options, List<String> inputColumns) {
    this.options = options;
    tables =
        inputColumns.isEmpty()
            ? List.of(BuiltTables.lifetimes(List.of()), BuiltTables.rejected(List.of()))
            : specs(new ColumnPlan(options, inputColumns));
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
    ColumnPlan plan = new ColumnPlan(options, input.columnNames());
    Warnings warnings = new Warnings();
    Passes passes =
        new Passes(input, plan, rules(input, plan, warnings, progress.part(0, SURVEY_SHARE)));

    TimeLines lines = new TimeLines(plan);
    Census census = new Census();
    passes
        .run(
            progress.part(SURVEY_SHARE, 1),
            (cells, life) -> {
              census.add(life);
              lines.offer(cells, life);
            },
            (cells, fault) -> reject(cells, fault, census))
        .report(warnings);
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

  private Supplier<RowRule> rules(
      RereadableTable input, ColumnPlan plan, Warnings warnings, Progress progress) {
    return switch (options.layout()) {
      case DATES -> {
        try (Cells cells = new Cells(input, plan, progress)) {
          FailureFlag flag = new FailureFlag();
          RegisterClock clock = RegisterClock.survey(cells, options.dates(), flag, warnings);
          if (cells.has(Role.EVENT)) {
            flag.decide(cells.name(Role.EVENT), options.dates().failureValues(), warnings);
          }
          yield () -> new Register(plan, clock, flag, options.dates().unit());
        }
      }
      case TWO_AGES -> () -> AgeColumns::twoAges;
      case TWO_LISTS -> () -> (cells, remarks) -> AgeColumns.twoLists(cells);
      case MARKED -> () -> AgeColumns::marked;
      case NEVADA -> () -> new NevadaChart(plan);
    };
  }

  private void reject(Cells cells, BadRow fault, Census census) {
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
        BuiltTables.rejected(plan.names()));
  }

  private record Passes(RereadableTable input, ColumnPlan plan, Supplier<RowRule> rules) {
    Remarks run(Progress progress, BiConsumer<Cells, Life> lives, BiConsumer<Cells, BadRow> bad) {
      try (Cells cells = new Cells(input, plan, progress)) {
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
        return remarks;
      }
    }

    void writeLifetimes(Rows rows) {
      run(
          Progress.NONE,
          (cells, life) -> BuiltTables.write(rows, cells, plan.carried(), life),
          (cells, fault) -> {});
    }

    void writeRejected(Rows rows) {
      run(
          Progress.NONE,
          (cells, life) -> {},
          (cells, fault) -> BuiltTables.write(rows, cells, plan.names().size(), fault));
    }
  }
}
