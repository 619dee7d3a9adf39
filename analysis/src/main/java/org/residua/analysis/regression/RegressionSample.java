package org.residua.analysis.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;
import org.residua.core.Bisection;
import org.residua.core.Observations;
import org.residua.core.regression.Design;
import org.residua.core.regression.TermStatus;

/** One group's rows: their lifetimes, and the design that their covariates give. */
public final class RegressionSample implements Design {
  /** With more levels than this, and fewer than two rows to each, a category names units. */
  private static final int FEW_LEVELS = 10;

  private static final int FAILURES_PER_TERM = 10;
  private static final int FAILURES_PER_LEVEL = 5;

  /** Among fewer units, one of a skewed covariate often has most of its sum of squares. */
  private static final int UNITS_FOR_OUTLIER = 30;

  private static final double OUTLYING_SHARE = 0.8;

  private final Group group;
  private final Observations observations;
  private final Coding coding;
  private final List<CovariateColumn> columns;
  private final List<CovariateValues> cells;
  private final Labels strata;
  private final Labels units;
  private final long failures;

  /**
   * The strata or the units of a sample.
   *
   * @param ofRows each row's place among the names; null without such a column
   */
  public record Labels(List<String> names, int @Nullable [] ofRows) {
    static final Labels NONE = new Labels(List.of(), null);
  }

  RegressionSample(
      Group group,
      Observations observations,
      Coding coding,
      List<CovariateColumn> columns,
      List<CovariateValues> cells,
      Labels strata,
      Labels units) {
    this.group = group;
    this.observations = observations;
    this.coding = coding;
    this.columns = columns;
    this.cells = cells;
    this.strata = strata;
    this.units = units;
    long sum = 0;
    for (int row = 0; row < observations.size(); row++) {
      sum += failures(row);
    }
    failures = sum;
  }

  /** The group; {@link Group#ALL} without a group column. */
  public Group group() {
    return group;
  }

  /** The lifetimes. */
  public Observations observations() {
    return observations;
  }

  /** The covariates and their terms. */
  public Coding coding() {
    return coding;
  }

  /** The strata, in the order of the output. */
  public Labels strata() {
    return strata;
  }

  /** The units that the ID column names. */
  public Labels units() {
    return units;
  }

  /** The number of units that failed. */
  public long failures() {
    return failures;
  }

  private long failures(int row) {
    return observations.upper(row) < Double.POSITIVE_INFINITY ? observations.count(row) : 0;
  }

  /** A covariate's values in all rows. */
  public double[] values(int covariate) {
    return values(covariate, IntStream.range(0, observations.size()).toArray());
  }

  /** The same in those rows. */
  public double[] values(int covariate, int[] rows) {
    double[] values = cells.get(covariate).at(rows);
    columns.get(covariate).renumber(coding.covariates().get(covariate), values);
    return values;
  }

  /** A number's mean over the units. */
  public double mean(int covariate) {
    return cells.get(covariate).total() / observations.units();
  }

  @Override
  public int terms() {
    return coding.terms();
  }

  @Override
  public double[] column(int term, int[] rows) {
    int index = Bisection.first(coding.covariates().size(), c -> coding.firstTerm(c + 1) > term);
    Covariate covariate = coding.covariates().get(index);
    int own = term - coding.firstTerm(index);
    double[] values = values(index, rows);
    if (covariate.kind() != CovariateKind.NUMBER) {
      Arrays.setAll(values, row -> covariate.term(own, values[row]));
    }
    return values;
  }

  /** Why no fit could make sense of this design, if that is so. */
  Optional<String> objection() {
    for (Covariate each : coding.covariates()) {
      int levels = each.levels().size();
      if (levels > FEW_LEVELS && levels > observations.units() / 2) {
        return Optional.of(
            Wording.fill(
                "Column {} has {} levels for {}, so it names units and not kinds of unit. Remove it"
                    + " from the covariates (--covariates).",
                Wording.quoted(each.column()),
                levels,
                Wording.counted(observations.units(), "unit")));
      }
    }
    if (terms() > FEW_LEVELS && failures() > 0 && terms() > failures()) {
      return Optional.of(
          Wording.fill(
              "{} terms cannot be estimated from {}. Use fewer covariates, or merge levels.",
              terms(),
              Wording.counted(failures(), "failure")));
    }
    return Optional.empty();
  }

  /** Names the terms that a fit left out, and warns if the failures are few for the others. */
  public void checkTerms(IntFunction<TermStatus> status, Warnings warnings) {
    List<String> constant = termsWith(status, TermStatus.CONSTANT);
    List<String> collinear = termsWith(status, TermStatus.COLLINEAR);
    if (!constant.isEmpty()) {
      warnings.add(
          "Left out {}: all units have the same value, so no effect can be seen.", constant);
    }
    if (!collinear.isEmpty()) {
      warnings.add(
          "Left out {}: collinear, that is, the data cannot tell its effect from that of the terms"
              + " before it{}, which now stand for both.",
          collinear,
          strata.names().isEmpty() ? "" : " and the strata");
    }
    IntStream.range(0, columns.size()).forEach(covariate -> checkOutlier(covariate, warnings));
    int used = terms() - constant.size() - collinear.size();
    if (failures() < (long) FAILURES_PER_TERM * used) {
      warnings.add(
          "With {} for {}, there are fewer than {} to a term. The estimates may be too large, and"
              + " the limits are rough.",
          Wording.counted(failures(), "failure"),
          Wording.counted(used, "term"),
          FAILURES_PER_TERM);
    } else {
      IntStream.range(0, columns.size()).forEach(covariate -> checkLevels(covariate, warnings));
    }
  }

  /** Many units may share an extreme value with good reason, unless it is one such as 9999. */
  private void checkOutlier(int covariate, Warnings warnings) {
    Covariate own = coding.covariates().get(covariate);
    double size = (double) observations.units();
    if (own.isCategory() || own.kind() == CovariateKind.POWER || size < UNITS_FOR_OUTLIER) {
      return;
    }
    CovariateValues values = cells.get(covariate);
    double value = values.furthest(size);
    double suspects = Wording.number(value).matches("-?99+") ? values.unitsAt(value) : 1;
    if (suspects * values.shareOfSquares(value, size) > OUTLYING_SHARE) {
      warnings.doubt(
          "In column {}, the value {} lies so far from all others that it can decide the coefficient alone. If it is a slip or a code for unknown, correct or empty it.",
          Wording.quoted(own.column()),
          value);
    }
  }

  private void checkLevels(int covariate, Warnings warnings) {
    Covariate own = coding.covariates().get(covariate);
    long[] failed = new long[own.levels().size()];
    double[] levels = own.isCategory() ? values(covariate) : new double[0];
    for (int row = 0; row < levels.length; row++) {
      failed[(int) levels[row]] += failures(row);
    }
    List<String> thin =
        IntStream.range(0, failed.length)
            .filter(level -> failed[level] > 0 && failed[level] < FAILURES_PER_LEVEL)
            .mapToObj(own.levels()::get)
            .toList();
    if (!thin.isEmpty()) {
      warnings.note(
          "These levels of {} have fewer than {} failures, so their limits are rough: {}.",
          Wording.quoted(own.column()),
          FAILURES_PER_LEVEL,
          thin);
    }
  }

  /** The names of the terms of which that became. */
  public List<String> termsWith(IntFunction<TermStatus> status, TermStatus wanted) {
    List<String> names = coding.termNames();
    return IntStream.range(0, names.size())
        .filter(term -> status.apply(term) == wanted)
        .mapToObj(names::get)
        .toList();
  }
}
