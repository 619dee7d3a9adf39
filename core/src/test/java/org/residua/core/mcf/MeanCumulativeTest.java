package org.residua.core.mcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.regression.Coefficient;
import org.residua.core.survival.Limits;

class MeanCumulativeTest {
  private record Stretch(int unit, double from, double to, double[] ages, double[] costs) {
    boolean covers(double age) {
      return age <= to && (age > from || from == 0);
    }

    double costAt(double age) {
      return IntStream.range(0, ages.length).mapToDouble(i -> ages[i] == age ? costs[i] : 0).sum();
    }
  }

  private static final int UNITS = 25;

  /** Units with late entries and breaks; whole ages give ties of every kind. */
  private static List<Stretch> seeded(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleUnaryOperator recorded = age -> seed % 2 == 0 ? Math.ceil(age) : age;
    List<Stretch> stretches = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      double from = random.nextBoolean() ? 0 : recorded.applyAsDouble(random.nextDouble(6));
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        double to = recorded.applyAsDouble(from + random.nextDouble(0.1, 7));
        double[] ages = random.doubles(random.nextInt(4), from, to).map(recorded).toArray();
        stretches.add(
            new Stretch(unit, from, to, ages, random.doubles(ages.length, 0, 9).toArray()));
        from = recorded.applyAsDouble(to + random.nextDouble(0.1, 2));
      }
    }
    return stretches;
  }

  private static RepairHistory history(List<Stretch> stretches) {
    RepairHistory.Builder history = RepairHistory.builder();
    int unit = -1;
    for (Stretch stretch : stretches) {
      if (stretch.unit() != unit) {
        unit = stretch.unit();
        history.unit(1);
      }
      history.watched(stretch.from(), stretch.to());
      for (int i = 0; i < stretch.ages().length; i++) {
        history.repair(stretch.ages()[i], 1, stretch.costs()[i]);
      }
    }
    return history.build();
  }

  /** Units watched from new up to one age, each with the repairs of one array. */
  private static RepairHistory fleet(double end, double[]... repairs) {
    RepairHistory.Builder history = RepairHistory.builder();
    for (double[] own : repairs) {
      history.unit(1).watched(0, end);
      Arrays.stream(own).forEach(age -> history.repair(age, 1, 1));
    }
    return history.build();
  }

  private static double[] at(double... ages) {
    return ages;
  }

  private static double watched(List<Stretch> fleet, double age) {
    return (double) fleet.stream().filter(stretch -> stretch.covers(age)).count();
  }

  /** Lawless and Nadeau's sums, written out: the mean and the variance. */
  private static double[] plain(List<Stretch> fleet, double until, DoubleUnaryOperator weight) {
    double mean = 0;
    double[] errors = new double[UNITS];
    double[] ages =
        fleet.stream().flatMapToDouble(s -> Arrays.stream(s.ages())).distinct().toArray();
    for (double age : ages) {
      double own = age <= until ? weight.applyAsDouble(age) : 0;
      double atRisk = watched(fleet, age);
      double step = fleet.stream().mapToDouble(stretch -> stretch.costAt(age)).sum() / atRisk;
      mean += own * step;
      for (Stretch stretch : fleet) {
        errors[stretch.unit()] +=
            stretch.covers(age) ? own * (stretch.costAt(age) - step) / atRisk : 0;
      }
    }
    return new double[] {mean, Arrays.stream(errors).map(error -> error * error).sum()};
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void equalsThePlainDefinition(int seed) {
    List<Stretch> fleet = seeded(seed);
    List<Stretch> other = seeded(seed + 10).subList(0, 6);
    MeanCumulative curve = MeanCumulative.of(history(fleet));
    MeanCumulative shared = FleetComparison.of(history(fleet), history(other)).first();
    for (double age = 0; age < 30; age++) {
      assertThat(new double[] {curve.at(age).mean(), curve.at(age).variance()})
          .containsExactly(plain(fleet, age, s -> 1), within(1e-10));
      assertThat(new double[] {shared.at(age).mean(), shared.at(age).variance()})
          .containsExactly(plain(fleet, age, s -> Math.signum(watched(other, s))), within(1e-10));
    }
    DoubleUnaryOperator weight =
        s -> watched(fleet, s) * watched(other, s) / (watched(fleet, s) + watched(other, s));
    assertThat(FleetComparison.of(history(fleet), history(other)).test(0.05).estimate())
        .isCloseTo(plain(fleet, 99, weight)[0] - plain(other, 99, weight)[0], within(1e-10));
  }

  /** By hand: the counts 1, 2, 4, 5 against 0, 0, 1, 1 give 2.5/√(11/12). */
  @Test
  void theTestOfLikeWindowsIsWelchsOnTheCounts() {
    Coefficient test =
        FleetComparison.of(
                fleet(9, at(1), at(2, 3), at(1, 4, 5, 6), at(2, 3, 5, 7, 8)),
                fleet(9, at(), at(), at(4), at(6)))
            .test(0.05);
    assertThat(test.estimate() / test.standardError()).isCloseTo(2.611164839, within(1e-9));
  }

  /**
   * By hand: counts 0, 1, 2, 5 have mean 2 and variance 14/3; Student's 0.95 quantile with 3
   * degrees.
   */
  @Test
  void limitsOnTheLogScale() {
    MeanEstimate estimate =
        MeanCumulative.of(fleet(9, at(), at(0), at(1, 9), at(2, 3, 4, 5, 6))).at(9);
    double factor = Math.exp(2.353363435 * Math.sqrt(14.0 / 3 / 4) / 2);
    assertThat(new MeanLimits(0.1).of(estimate).upper()).isCloseTo(2 * factor, within(1e-6));
    assertThat(new MeanLimits(0.1).of(estimate).lower()).isCloseTo(2 / factor, within(1e-6));
  }

  @Test
  void likeUnitsAndSingleOnesGiveNoLimits() {
    MeanEstimate alike = MeanCumulative.of(fleet(9, at(1), at(2), at(3))).at(5);
    assertThat(alike.standardError()).isZero();
    assertThat(new MeanLimits(0.05).of(alike)).isEqualTo(Limits.MISSING);
    assertThat(MeanCumulative.of(fleet(9, at(1, 2))).at(5).standardError()).isNaN();
  }

  /** By hand: about the middle 5 the scores are 2 + 4, −2 and 3. The ends do not count. */
  @Test
  void trend() {
    TrendTest test = TrendTest.of(fleet(10, at(7, 9, 10), at(0, 3), at(8), at()));
    assertThat(test.z()).isCloseTo(7 / Math.sqrt(36 + 4 + 9), within(1e-12));
    assertThat(test.pValue()).isCloseTo(0.3173105079, within(1e-9));
    assertThat(test.canRejectAt(0.05)).isFalse();
    assertThat(TrendTest.of(fleet(10, at(7, 9))).pValue()).isNaN();
  }
}
