package org.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.ageing.AgeingStatistics;
import org.residua.core.random.Draws;

class CalibrationTest {
  private static Calibration calibration(Lifetimes sample, Rounding rounding, Double resolution) {
    return Calibration.of(sample, RiskTable.of(sample), rounding, resolution);
  }

  private static NullModel model(String sample, Rounding rounding) {
    return new NullModel(Samples.table(sample), new Clock(1, true, rounding));
  }

  private static double[] nullValues(Lifetimes sample) {
    return calibration(sample, Rounding.UP, null)
        .simulate(AgeingStatistics.COUNT, AgeingStatistics::new, 39, 5, Progress.NONE)
        .get(1)
        .valuesAgainst(0);
  }

  /** By hand: 3 failures in 2 + 3 + 4 + 2 = 11 units of time on test. */
  @Test
  void exactTimesHaveFailuresOverExposure() {
    NullModel model =
        new NullModel(Samples.table("2 3+ (1,5] (4,6]"), new Clock(1, false, Rounding.NEAREST));
    assertThat(model.rate()).isCloseTo(3.0 / 11, within(1e-15));
    assertThat(model.censoringProbability(1)).isEqualTo(0.5);
  }

  /** Counts that halve with every step, in whichever cells the rounding makes. */
  @Test
  void roundedTimesGiveTheRateOfTheTrueAges() {
    assertThat(model("1x4 2x2 3 3+", Rounding.UP).rate()).isCloseTo(Math.log(2), within(1e-14));
    assertThat(model("0x4 1x2 2 3+", Rounding.DOWN).rate()).isCloseTo(Math.log(2), within(1e-14));
    // These halve with every half step.
    assertThat(model("0x20 1x15 2x3 2+x2", Rounding.NEAREST).rate())
        .isCloseTo(Math.log(4), within(1e-14));
  }

  /** A tenth of those at risk fail in each step, so no censored unit can have left early. */
  @Test
  void censoringAtInspectionsIsRecognised() {
    NullModel model = model("1x1000 1+x8000 2x100 3x90 3+x810", Rounding.UP);
    assertThat(model.censoringAge(0)).isEqualTo(1);
    assertThat(model.rate()).isCloseTo(-Math.log(0.9), within(1e-14));
  }

  /** The counts halve with every half step, so the last ones were watched for half of theirs. */
  @Test
  void theLastFailuresTellWhenATestWasStopped() {
    NullModel model = model("1x96 2x24 3x4 3+x4", Rounding.UP);
    assertThat(model.rate()).isCloseTo(Math.log(4), within(1e-14));
    assertThat(model.censoringAge(2)).isCloseTo(2.5, within(1e-14));
  }

  /** The plain simulation draws a lifetime and a censoring time for each unit, and rounds. */
  @ParameterizedTest
  @EnumSource
  void failuresInOrderOfAgeAreThoseOfUnitsDrawnOneByOne(Rounding rounding) {
    NullModel model = model("1x9 1+x4 2x7 (2,3]x6 3+x5 4x5 (1.3,5]x4 6+x8", rounding);
    Clock clock = model.clock();
    RiskTable table = model.table();
    int samples = 3000;
    double[] expected = new double[7];
    SplittableRandom random = new SplittableRandom(1);
    for (int unit = 0; unit < 48 * samples; unit++) {
      double entry = unit % 48 < 38 ? 0 : unit % 48 < 44 ? 2 : 1.3;
      double life =
          (entry == 0 ? 0 : clock.watchedFrom(entry)) + Draws.exponential(random) / model.rate();
      boolean failed = true;
      for (int row = 0; row < table.size() && model.censoringAge(row) < life; row++) {
        if (table.censored(row) > 0 && table.time(row) > entry) {
          failed &= random.nextDouble() >= model.censoringProbability(row);
        }
      }
      if (failed) {
        expected[(int) clock.record(life)] += 1.0 / samples;
      }
    }
    // A count's standard deviation is below 3, so 0.3 is four standard errors of a difference.
    assertThat(meanFailures(new UnitSimulation(model), samples))
        .containsExactly(expected, within(0.3));
  }

  /** Counts that fit the null model exactly are what both simulations give on average. */
  @Test
  void theSimulationsReproduceDataWithoutAgeing() {
    NullModel model = model("1x40 1+x8 (1,2]x8 2x16 2+x8 (1,3]x8 3+x8", Rounding.UP);
    double[] expected = {0, 40, 24, 8, 0, 0, 0};
    assertThat(meanFailures(new UnitSimulation(model), 3000))
        .containsExactly(expected, within(0.35));
    assertThat(meanFailures(new BinnedSimulation(model), 3000))
        .containsExactly(expected, within(0.35));
  }

  @ParameterizedTest
  @CsvSource({
    "1x150 2x150, 1, UNITS",
    "1x150 2x151, 1, GRID",
    "100x150 201x151, 1, BINS",
    "1x150 2x151, 0, BINS",
    "1x2 2x3 3+x20000000000, 1, UNITS"
  })
  void theMethodFollowsTheSize(String sample, double resolution, Calibration.Method method) {
    assertThat(calibration(Samples.parse(sample), Rounding.UP, resolution).method())
        .isEqualTo(method);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 600})
  void rowOrderCountsAndTheUnitOfTimeChangeNothing(int rows) {
    Lifetimes sample = Samples.random(rows, rows, true);
    for (double scale : new double[] {1, Math.E, 1e-7}) {
      assertThat(nullValues(Samples.rearranged(sample, 2, scale)))
          .containsExactly(nullValues(sample), within(1e-10));
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() throws Exception {
    Lifetimes sample = Samples.random(1, 50, true);
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> nullValues(sample)).get());
      pool.shutdown();
    }
    assertThat(results.get(0)).containsExactly(results.get(1));
  }

  @Test
  void canBeCancelled() {
    Calibration calibration = calibration(Samples.random(1, 50, false), Rounding.UP, null);
    Progress cancelling =
        fraction -> {
          throw new CancellationException();
        };
    assertThatThrownBy(
            () -> calibration.simulate(3, AgeingStatistics::new, 1_000_000, 1, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aGivenResolutionPutsTheTimesOnItsGrid() {
    Lifetimes months = Samples.parse("0.0833 0.1667x2 0.4167+ 0.5833");
    SampleTable near = calibration(months, Rounding.UP, 1.0 / 12).observed();
    assertThat(IntStream.range(0, near.size()).mapToDouble(near::time))
        .containsExactly(1.0, 2.0, 5.0, 7.0);
    SampleTable midpoints =
        calibration(Samples.parse("0.5 1.5 4.5"), Rounding.DOWN, 1.0).observed();
    assertThat(IntStream.range(0, 3).mapToDouble(midpoints::time)).containsExactly(0.0, 1.0, 4.0);
  }

  /** By hand: of the 5 values, only 3 is above 2, and only 1 below it. */
  @Test
  void tiesAndMissingValuesCountAgainstAFinding() {
    NullDistribution distribution =
        new NullDistribution(2, new double[] {1, 2 + 1e-15, 3, Double.NaN});
    assertThat(distribution.lowerTail()).isEqualTo(0.8);
    assertThat(distribution.upperTail()).isEqualTo(0.8);
  }

  @ParameterizedTest
  @CsvSource({
    "1+ 2+, No unit failed",
    "1 2+, Only one unit",
    "5 5 5, same time",
    "0 1 2, rounded up",
    "0+ 1 1, No unit was seen to outlive"
  })
  void namesWhyASampleCannotBeTested(String sample, String cause) {
    assertThatThrownBy(() -> calibration(Samples.parse(sample), Rounding.UP, null))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining(cause);
  }

  private static double[] meanFailures(Simulation simulation, int samples) {
    double[] means = new double[7];
    SampleTable sample = new SampleTable(1);
    SplittableRandom random = new SplittableRandom(2);
    for (int draw = 0; draw < samples; draw++) {
      simulation.draw(random, sample);
      for (int row = 0; row < sample.size(); row++) {
        means[(int) sample.time(row)] += (double) sample.events(row) / samples;
      }
    }
    return means;
  }
}
