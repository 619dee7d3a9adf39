package org.residua.analysis.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.residua.analysis.Analysis;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.cox.CoxOptions;
import org.residua.analysis.message.BadInputException;

/** How covariates are chosen, read and named, seen through Cox Regression. */
class CovariatesTest {
  private static Outcome run(Covariates covariates, TextTable table) {
    return Outcome.of(new CoxOptions(covariates).analysis(Fleet.RULES), table);
  }

  private static void assertRefused(Covariates covariates, TextTable table, String... words) {
    assertThatThrownBy(() -> run(covariates, table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aTermNamesItsColumnLevelAndReference() {
    Covariates chosen = Fleet.covariates("load", "make");
    Outcome first = run(chosen, Fleet.table());
    Outcome other = run(chosen.withReferences(List.of("Make=b")), Fleet.table());

    assertThat(first.column("coefficients", "Term"))
        .containsExactly("load", "make: B vs A", "make: C vs A");
    assertThat(other.column("coefficients", "Term"))
        .containsExactly("load", "make: A vs B", "make: C vs B");
    assertThat(other.numbers("coefficients", "Coefficient")[1])
        .isCloseTo(-first.numbers("coefficients", "Coefficient")[1], within(1e-9));
  }

  @Test
  void numbersDeclaredAsLevelsAreSortedBySize() {
    Outcome outcome =
        run(
            Covariates.NONE.with(CovariateKind.CATEGORY, List.of("size")),
            Fleet.with("size", row -> Map.of("A", 10, "B", 9, "C", 100).get(row[2])));

    assertThat(outcome.column("coefficients", "Term"))
        .containsExactly("size: 10 vs 9", "size: 100 vs 9");
  }

  @Test
  void constantAndCollinearTermsAreLeftOutByName() {
    Outcome outcome =
        run(
            Fleet.covariates("one", "load", "twice", "kind"),
            Fleet.with("one,twice,kind", row -> "7," + 2 * Integer.parseInt(row[3]) + ",pump"));

    assertThat(outcome.column("coefficients", "Remark"))
        .containsExactly("Left out: constant", null, "Left out: collinear", "Left out: constant");
    assertThat(outcome.warnings())
        .contains("Left out \"one\", \"kind\": all", "Left out \"twice\"");
    assertThat(outcome.number("summary", "Log-likelihood"))
        .isEqualTo(
            run(Fleet.covariates("load"), Fleet.table()).number("summary", "Log-likelihood"));
  }

  @Test
  void aMissingCovariateFollowsTheRuleForMissingValues() {
    Outcome outcome = run(Fleet.covariates("load"), Fleet.table("6,1,A,,n"));

    assertThat(outcome.column("summary", "Units")).containsExactly(16L);
    assertThat(outcome.warnings()).contains("Skipped 1 row", "\"load\"");
  }

  @Test
  void aColumnOfNumbersAndTextIsRefusedWhicheverComesFirst() {
    assertRefused(
        Fleet.covariates("load"), Fleet.table("6,1,A,high,n"), "\"high\"", "--categorical");
    assertRefused(Fleet.covariates("make"), Fleet.table("6,1,4,1,n"), "\"make\"", "mixes");
  }

  @Test
  void anIdIsRefusedByNameAsSoonAsItPassesTheLimit() {
    String[] lines =
        IntStream.range(0, 5000).mapToObj(i -> i + ",1,S" + i + ",1,n").toArray(String[]::new);
    TextTable table = Fleet.table(lines);

    assertRefused(Fleet.covariates("load", "make"), table, "\"make\"", "at most 200 terms");
    assertThat(Integer.parseInt(table.rowName())).isLessThan(220);
    assertRefused(
        Fleet.covariates("serial"),
        Fleet.with("serial", row -> String.join("-", row)),
        "\"serial\" has 16 levels for 16 units");
  }

  @Test
  void aChoiceThatCannotBeMeantIsRefused() {
    Covariates load = Fleet.covariates("load");

    assertRefused(Covariates.NONE, Fleet.table(), "at least one covariate");
    assertRefused(Fleet.covariates("event"), Fleet.table(), "cannot explain");
    assertRefused(load.withReferences(List.of("load=1")), Fleet.table(), "taken as a number");
    assertRefused(
        Fleet.covariates("make").withReferences(List.of("make=D")), Fleet.table(), "\"A\", \"B\"");
    assertThatThrownBy(() -> load.withReferences(List.of("make=A")))
        .hasMessageContaining("\"load\"");
  }

  @Test
  void levelsThatDifferOnlyInCaseAreDoubted() {
    assertThat(run(Fleet.covariates("make"), Fleet.table("6,1,a,1,n")).warnings())
        .contains("\"A\" and \"a\" are different levels");
  }

  @Test
  void eachGroupHasItsOwnLevelsAndOneWithoutFailuresStopsNoOther() {
    Analysis byMake =
        new CoxOptions(Fleet.covariates("site")).analysis(Fleet.rules().group("make").build());

    Outcome outcome = Outcome.of(byMake, Fleet.table("1,0,D,1,s", "2,0,D,1,w"));

    assertThat(outcome.column("coefficients", "Term"))
        .containsExactly("site: s vs n", "site: s vs n", "site: s vs n", "site: w vs s");
    assertThat(outcome.column("summary", "Events")).containsExactly(3L, 3L, 5L, 0L);
    assertThat(outcome.numbers("coefficients", "Coefficient")[2]).isFinite();
    assertThat(outcome.warnings()).contains("Group \"D\": There is no fit", "No unit failed");
    assertThat(outcome.report().plot().get().isEmpty()).isFalse();
  }
}
