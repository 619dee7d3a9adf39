package org.residua.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.residua.analysis.compare.ComparisonTest.ROWS;
import static org.residua.analysis.compare.ComparisonTest.rules;
import static org.residua.analysis.compare.ComparisonTest.run;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.analysis.Outcome;

/** Unless said otherwise, expected values are from coxph and survfit of R survival 3.5-3. */
class PairEffectsTest {
  private static double[] firstPair(Outcome outcome, String column) {
    return Stream.of(column, column + " lower", column + " upper")
        .mapToDouble(name -> outcome.numbers("pairs", name)[0])
        .toArray();
  }

  @Test
  void hazardRatiosRespectStrataAndEntry() {
    assertThat(firstPair(run(new CompareOptions(), rules(), ROWS), "Hazard ratio"))
        .containsExactly(new double[] {0.4263717031, 0.1010866861, 1.798385487}, within(1e-7));
    assertThat(
            firstPair(
                run(new CompareOptions(), rules().entry("entry").strata("s"), ROWS),
                "Hazard ratio"))
        .containsExactly(new double[] {0.7003917523, 0.1324660654, 3.703202064}, within(1e-7));
  }

  @Test
  void countsAreRepeatedRows() {
    Outcome counted =
        run(
            new CompareOptions(),
            rules().count("n"),
            "t,e,g,n 1,1,a,3 3,0,a,1 1,1,b,1 2,1,b,2".split(" ", -1));
    Outcome repeated =
        run(
            new CompareOptions(),
            rules(),
            "t,e,g 1,1,a 2,1,b 1,1,a 3,0,a 1,1,b 2,1,b 1,1,a".split(" ", -1));
    assertThat(counted.rows("pairs")).isEqualTo(repeated.rows("pairs"));
  }

  /**
   * By hand: one failure among two equal groups has Firth's likelihood p^½ (1 − p)^(3/2), so 1/3.
   */
  @Test
  void aGroupWithoutFailuresHasAFiniteHazardRatio() {
    Outcome outcome =
        run(new CompareOptions(), rules().count("n"), "t,e,g,n", "1,1,a,1", "2,0,a,9", "2,0,b,10");
    double[] ratio = firstPair(outcome, "Hazard ratio");
    assertThat(ratio[0]).isCloseTo(1.0 / 3, within(1e-6));
    assertThat(ratio[1]).isBetween(1e-4, 0.1);
    assertThat(ratio[2]).isBetween(1.0, 100.0);
    assertThat(outcome.notes()).contains("Firth");
  }

  @Test
  void survivalIsComparedAtTau() {
    Outcome outcome = run(new CompareOptions().tau(5.5), rules(), ROWS);
    assertThat(outcome.numbers("pairs", "Survival difference")[0])
        .isCloseTo(0.5142857143 - 0.3571428571, within(1e-9));
    assertThat(outcome.numbers("pairs", "Survival difference std error")[0])
        .isCloseTo(Math.hypot(0.1979302525, 0.2038692773), within(1e-9));
  }

  /** By hand from the Wilson limits of R's prop.test(correct = FALSE), added in squares. */
  @ParameterizedTest
  @CsvSource({
    "56, 70, 48, 80, 0.0524, 0.3339",
    "10, 10, 0, 20, 0.6791, 1",
    "10, 10, 20, 20, -0.2775, 0.1611"
  })
  void withoutCensoringTheLimitsAreNewcombes(
      int living, int units, int otherLiving, int otherUnits, double lower, double upper) {
    Outcome outcome =
        run(
            new CompareOptions().tau(2.0),
            rules().count("n"),
            "t,e,g,n",
            "1,1,b," + (units - living),
            "3,1,b," + living,
            "1,1,a," + (otherUnits - otherLiving),
            "3,1,a," + otherLiving);
    assertThat(firstPair(outcome, "Survival difference"))
        .containsExactly(
            new double[] {
              (double) living / units - (double) otherLiving / otherUnits, lower, upper
            },
            within(5e-5));
  }

  /** By hand: of those that reach age 2, half of a and none of b outlive age 5. */
  @Test
  void survivalIsForUnitsThatReachTheSharedStart() {
    String[] rows = "t,e,g,entry 1,1,a,0 4,1,a,0 6,1,a,0 3,1,b,2 5,1,b,2".split(" ", -1);
    assertThat(
            run(new CompareOptions().tau(5.0), rules().entry("entry"), rows)
                .number("pairs", "Survival difference"))
        .isCloseTo(-0.5, within(1e-12));
  }

  /** The p-values are survdiff's, on all ages and with the times censored at 5. */
  @Test
  void tauDoesNotCapTheTestButTheEndDoes() {
    String[] rows =
        Stream.of(
                Stream.of("t,e,g"),
                IntStream.rangeClosed(1, 12).mapToObj(time -> time + ",1,a"),
                DoubleStream.of(1.5, 2.5, 3.5, 4.5, 20, 22, 24, 26, 28, 30, 32, 34)
                    .mapToObj(time -> time + ",1,b"))
            .flatMap(part -> part)
            .toArray(String[]::new);
    Outcome limited = run(new CompareOptions().tau(5.0), rules(), rows);
    assertThat(limited.number("test", "P-value")).isCloseTo(0.004714442, within(1e-9));
    assertThat(limited.notes()).contains("use all ages", "(--end)");
    Outcome ended = run(new CompareOptions().tau(5.0), rules().end(5.0), rows);
    assertThat(ended.number("test", "P-value")).isCloseTo(0.68836, within(5e-6));
    assertThat(ended.notes()).doesNotContain("use all ages");
  }
}
