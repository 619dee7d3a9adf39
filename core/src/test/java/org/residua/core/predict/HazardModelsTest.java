package org.residua.core.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.law.Family;
import org.residua.core.law.Law;
import org.residua.core.period.Recording;
import org.residua.core.regression.HazardModel;
import org.residua.core.regression.HazardSum;
import org.residua.core.regression.Profile;

/** The fast sums against their plain definitions, on seeded models. */
class HazardModelsTest {
  private static final int STEPS = 300;

  private static double[] filled(double value) {
    double[] values = new double[STEPS];
    Arrays.fill(values, value);
    return values;
  }

  /** Steps at 1 to 300 whose heights are parameters 1 on, and fall with the coefficient, 0. */
  private static HazardModel cox(double[] parameters, boolean spread) {
    double[] hazards = Arrays.copyOfRange(parameters, 1, STEPS + 1);
    double[] drifts = Arrays.stream(hazards).map(hazard -> 0.4 * hazard).toArray();
    Arrays.setAll(hazards, i -> hazards[i] * Math.exp(-0.4 * (parameters[0] - 1)));
    double[] times = IntStream.rangeClosed(1, STEPS).asDoubleStream().toArray();
    Baseline baseline =
        new Baseline(
            0,
            STEPS + 5,
            times,
            filled(1),
            hazards,
            filled(1e-5),
            new double[][] {drifts},
            filled(500),
            filled(0),
            spread);
    return ProportionalHazards.of(
        new double[] {parameters[0]}, new double[][] {{0.01}}, List.of(baseline), Recording.EXACT);
  }

  private static double[] coxParameters() {
    double[] parameters = new SplittableRandom(1).doubles(STEPS + 1, 0, 0.02).toArray();
    parameters[0] = 1;
    return parameters;
  }

  private static Profile unit(double term) {
    return new Profile(0, new double[] {term});
  }

  /** Adds 20 seeded units no older than that, and gives their expected failures. */
  private static double addFleet(HazardSum sum, double oldest) {
    SplittableRandom random = new SplittableRandom(2);
    double expected = 0;
    for (int row = 0; row < 20; row++) {
      double age = row == 0 ? 0 : oldest * random.nextDouble();
      expected += row * 3 * sum.add(row * 3, unit(random.nextDouble(-1, 1)), age, age + oldest / 4);
    }
    return expected;
  }

  private static double slope(
      Function<double[], HazardModel> model, double[] parameters, int index, double oldest) {
    double[] moved = parameters.clone();
    moved[index] += 1e-6;
    double above = addFleet(model.apply(moved).sum(), oldest);
    moved[index] -= 2e-6;
    return (above - addFleet(model.apply(moved).sum(), oldest)) / 2e-6;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void coxVarianceAgainstDifferences(boolean spread) {
    double[] parameters = coxParameters();
    double variance = 0;
    for (int index = 0; index <= STEPS; index++) {
      double slope = slope(moved -> cox(moved, spread), parameters, index, 200);
      variance += slope * slope * (index == 0 ? 0.01 : 1e-5);
    }
    HazardSum sum = cox(parameters, spread).sum();
    addFleet(sum, 200);
    assertThat(sum.variance()).isCloseTo(variance, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "LOGNORMAL", "LOGLOGISTIC", "GAMMA"})
  void lawVarianceAgainstDifferences(Family family) {
    double[][] covariance = {{0.04, 0.01, 0.005}, {0.01, 0.02, 0}, {0.005, 0, 0.03}};
    Function<double[], HazardModel> model =
        at ->
            new LawHazard(
                Law.located(family, at[0], at[2]), new double[] {at[1]}, covariance, 0, 1);
    double[] parameters = {0.2, 0.5, -0.6};
    double variance = 0;
    for (int i = 0; i < 9; i++) {
      variance +=
          covariance[i / 3][i % 3]
              * slope(model, parameters, i / 3, 2)
              * slope(model, parameters, i % 3, 2);
    }
    HazardSum sum = model.apply(parameters).sum();
    addFleet(sum, 2);
    assertThat(sum.variance()).isCloseTo(variance, withinPercentage(1e-3));
  }

  /** Within each unit of age the hazard is 0 or constant, so each piece has a closed form. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void meanRemainingLifeAgainstThePlainSum(boolean spread) {
    HazardModel model = cox(coxParameters(), spread);
    for (double term : new double[] {-30, -2, 0, 1.5, 4, 9}) {
      for (double age : new double[] {0, 17, 63.25, 299.5}) {
        double plain = 0;
        for (double from = age; from < STEPS + 5; from = Math.floor(from) + 1) {
          double to = Math.floor(from) + 1;
          double within = spread ? model.hazard(unit(term), from, to) : 0;
          plain +=
              (to - from)
                  * Math.exp(-model.hazard(unit(term), age, from))
                  * (within == 0 ? 1 : -Math.expm1(-within) / within);
        }
        assertThat(model.meanRemainingLife(unit(term), age))
            .isCloseTo(plain, withinPercentage(1e-6));
      }
    }
  }

  /** The rows alternate between young and old, which a sample at fixed steps would miss. */
  @Test
  void aSketchOfManyRowsIsClose() {
    InService units =
        new InService() {
          @Override
          public int size() {
            return 40_000;
          }

          @Override
          public double age(int row) {
            return row % 2;
          }

          @Override
          public long count(int row) {
            return 1;
          }
        };
    double[][] covariance = {{0.01, 0}, {0, 0.01}};
    LawHazard law = new LawHazard(new Law(Family.WEIBULL, 2, 1), new double[0], covariance, 0, 1);
    Predictor.Covered covered = new ModelPredictor(law, 0.5).cover(units);
    double expected = 20_000 * (2 - Math.exp(-0.25) - Math.exp(-1.25));
    assertThat(covered.forecast().expected()).isCloseTo(expected, within(1e-6));
    assertThat(covered.sketch(0.5).expected()).isCloseTo(expected, withinPercentage(0.1));
  }
}
