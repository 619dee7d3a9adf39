package org.residua.analysis.regression;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.input.InputRules;
import org.residua.analysis.model.ModelTable;
import org.residua.analysis.model.ModelValues;
import org.residua.core.Progress;
import org.residua.core.regression.Profile;

/** Sixteen units with a category, a number and a stratum, for the tests of both regressions. */
public final class Fleet {
  /** Its time and event columns. */
  public static final InputRules RULES = rules().build();

  private static final List<String> ROWS =
      List.of(
          "5,1,A,3,n",
          "8,1,A,1,s",
          "8,0,A,2,n",
          "12,1,A,2,s",
          "15,0,A,1,n",
          "3,1,B,5,s",
          "9,1,B,2,n",
          "9,1,B,4,s",
          "14,0,B,1,n",
          "20,0,B,2,s",
          "2,1,C,4,n",
          "4,1,C,6,s",
          "7,1,C,3,n",
          "9,1,C,1,s",
          "11,0,C,3,n",
          "16,1,C,2,s");

  private Fleet() {}

  /** The rules, to add more roles to. */
  public static InputRules.Builder rules() {
    return InputRules.time("time").event("event");
  }

  /** Covariates whose kinds follow from their values. */
  public static Covariates covariates(String... columns) {
    return Covariates.NONE.with(CovariateKind.AUTOMATIC, List.of(columns));
  }

  /** The table, with further rows. */
  public static TextTable table(String... more) {
    return TextTable.of(
        Stream.of(List.of("time,event,make,load,site"), ROWS, List.of(more))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  /** The table with further columns, whose cells follow from each row's. */
  public static TextTable with(String names, Function<String[], Object> cells) {
    return TextTable.of(
        Stream.concat(
                Stream.of("time,event,make,load,site," + names),
                ROWS.stream().map(row -> row + "," + cells.apply(row.split(",", -1))))
            .toArray(String[]::new));
  }

  /** The values of the first group, after they have passed through the model table as text. */
  public static ModelValues stored(Outcome outcome) {
    Stream<String> rows =
        outcome.rows("model").stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> Objects.toString(cell, ""))
                        .collect(Collectors.joining(",")));
    return read(Stream.concat(Stream.of("Model entry,Number,Text"), rows));
  }

  /** The first unit of a table, as a model codes it. */
  public static Profile profile(FittedRegression model, String... lines) {
    TextTable units = TextTable.of(lines);
    ProfileReader reader = model.reader(units);
    units.next();
    return Objects.requireNonNull(reader.read());
  }

  static ModelValues read(Stream<String> lines) {
    return ModelTable.read(TextTable.of(lines.toArray(String[]::new)), Progress.NONE)
        .parts()
        .get(0)
        .values();
  }
}
