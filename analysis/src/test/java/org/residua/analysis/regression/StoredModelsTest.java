package org.residua.analysis.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.residua.analysis.Analysis;
import org.residua.analysis.Outcome;
import org.residua.analysis.TextTable;
import org.residua.analysis.aft.AftModel;
import org.residua.analysis.aft.AftOptions;
import org.residua.analysis.cox.CoxModel;
import org.residua.analysis.cox.CoxOptions;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.model.ModelValues;
import org.residua.core.law.Family;
import org.residua.core.period.Recording;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.HazardSum;
import org.residua.core.regression.Profile;

/**
 * The files stand for users' stored models of {@link Fleet}: never edit them. Expected values are
 * from R's survival 3.5-3.
 */
class StoredModelsTest {
  private static final String HEADER = "site,load,make";

  private static ModelValues fixture(String name) throws IOException {
    try (InputStream file = StoredModelsTest.class.getResourceAsStream(name)) {
      return Fleet.read(new String(file.readAllBytes(), StandardCharsets.UTF_8).lines());
    }
  }

  private static void assertSurvfit(FittedRegression stored) {
    HazardModel model = stored.model(Recording.EXACT);
    Profile unit = Fleet.profile(stored, HEADER, "s,3,B");
    HazardSum sum = model.sum();
    double survival = 1 - sum.add(1, unit, 0, 9);

    assertThat(model.hazard(unit, 0, 3)).isCloseTo(0.035254688014, within(1e-9));
    assertThat(model.hazard(unit, 0, 9)).isCloseTo(0.75308327671, within(1e-8));
    assertThat(Math.sqrt(sum.variance()) / survival).isCloseTo(0.50205784773, within(1e-8));
  }

  private static void assertSurvreg(FittedRegression stored) {
    HazardModel model = stored.model(Recording.EXACT);
    Profile unit = Fleet.profile(stored, HEADER, "s,0.5,B");
    double tenth = Math.exp(3.4144939625);
    double hazard = -Math.log(0.9);
    HazardSum sum = model.sum();

    assertThat(sum.add(1, unit, 0, tenth)).isCloseTo(0.1, within(1e-7));
    // By the delta method: the log quantile's error, over σ, times S · H.
    assertThat(Math.sqrt(sum.variance()))
        .isCloseTo(0.66535995151 / Math.exp(-0.83016872500) * 0.9 * hazard, within(1e-7));
  }

  @Test
  void aCoxModelGivesTheHazardAndErrorOfSurvfit() throws IOException {
    Analysis analysis =
        new CoxOptions(Fleet.covariates("make", "load"))
            .analysis(Fleet.rules().strata("site").build());

    assertSurvfit(CoxModel.read(Fleet.stored(Outcome.of(analysis, Fleet.table()))));
    assertSurvfit(CoxModel.read(fixture("cox-1.csv")));
  }

  @Test
  void anAcceleratedLifeModelGivesTheQuantileAndErrorOfSurvreg() throws IOException {
    Covariates chosen = Fleet.covariates("make").with(CovariateKind.POWER, List.of("load"));
    Analysis analysis = new AftOptions(chosen, Family.WEIBULL).analysis(Fleet.RULES);

    assertSurvreg(AftModel.read(Fleet.stored(Outcome.of(analysis, Fleet.table()))));
    assertSurvreg(AftModel.read(fixture("aft-1.csv")));
  }

  @Test
  void unitsThatTheModelDoesNotKnowAreCountedAndNamed() throws IOException {
    TextTable units = TextTable.of(HEADER, "S,6,b", "n,7,A", "n,,A", "n,1,D", "w,1,A");
    ProfileReader reader = CoxModel.read(fixture("cox-1.csv")).reader(units);
    List<String> read = new ArrayList<>();
    Warnings warnings = new Warnings();

    while (units.next()) {
      read.add(reader.read() == null ? "none" : reader.outsideRange() ? "outside" : "inside");
    }
    reader.finish(warnings);

    assertThat(read).containsExactly("inside", "outside", "none", "none", "none");
    assertThat(String.join("\n", warnings.messages()))
        .contains(
            "1 row with a missing covariate", "2 rows with a level", "\"D\"", "7, against 1 to 6");
  }

  @Test
  void aTableWithoutACovariateIsRefusedByName() throws IOException {
    FittedRegression model = CoxModel.read(fixture("cox-1.csv"));

    assertThatThrownBy(() -> model.reader(TextTable.of("site,make")))
        .hasMessageContaining("covariate \"load\" is not in the table");
  }

  @Test
  void theBaselineOfManyFailureTimesIsPooledAndKeepsItsValues() {
    int size = 8000;
    Stream<String> rows = IntStream.range(0, 2 * size).mapToObj(i -> (1 + i / 2) + ",1," + i % 2);
    TextTable table =
        TextTable.of(Stream.concat(Stream.of("time,event,x"), rows).toArray(String[]::new));

    ModelValues values =
        Fleet.stored(
            Outcome.of(new CoxOptions(Fleet.covariates("x")).analysis(Fleet.RULES), table));

    FittedRegression stored = CoxModel.read(values);
    assertThat(values.numbers("times").length).isBetween(400, 1100);
    for (int age : new int[] {1, 100, 4321, 7000}) {
      // By hand: x has no effect, and each failure adds one over the number at risk.
      double exact = IntStream.range(0, 2 * age).mapToDouble(i -> 1.0 / (2 * size - i)).sum();
      assertThat(stored.model(Recording.AUTOMATIC).hazard(Fleet.profile(stored, "x", "1"), 0, age))
          .isCloseTo(exact, withinPercentage(0.01));
    }
  }
}
