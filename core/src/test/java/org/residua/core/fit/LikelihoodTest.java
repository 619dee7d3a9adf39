package org.residua.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.residua.core.NotEstimableException;
import org.residua.core.Observations;
import org.residua.core.Progress;
import org.residua.core.ReferenceData;
import org.residua.core.Samples;
import org.residua.core.law.Family;
import org.residua.core.law.Law;

class LikelihoodTest {
  @ParameterizedTest
  @EnumSource(Family.class)
  void derivativesAgreeWithDifferences(Family family) {
    Likelihood likelihood = withNoise(family, 300);
    double[] at = {1.1, 0.2, -0.3, -0.4};
    Evaluation there = likelihood.at(at);
    double step = 1e-5;
    for (int j = 0; j < at.length; j++) {
      double[] moved = at.clone();
      moved[j] = at[j] + step;
      Evaluation above = likelihood.at(moved);
      moved[j] = at[j] - step;
      Evaluation below = likelihood.at(moved);
      assertThat(there.gradient[j])
          .isCloseTo((above.value - below.value) / (2 * step), within(1e-4));
      for (int k = 0; k < at.length; k++) {
        assertThat(there.hessian[j][k])
            .isCloseTo((above.gradient[k] - below.gradient[k]) / (2 * step), within(1e-4));
      }
    }
  }

  /** R: survreg(Surv(time, event) ~ I(11604.518/(celsius + 273.15)), dist = "lognormal"). */
  @Test
  void motorsUnderArrhenius() {
    Observations sample = Simulated.read(ReferenceData.external("motors.csv"));
    double[] stress =
        ReferenceData.read(ReferenceData.external("motors.csv"))
            .lines()
            .skip(1)
            .mapToDouble(line -> 11604.518 / (Double.parseDouble(line.split(",", -1)[0]) + 273.15))
            .toArray();
    LocationModel design = new LocationModel(List.of("stress"), new double[][] {stress});
    Fit fit = Likelihood.of(sample, Family.LOGNORMAL, design, Progress.NONE).maximise();
    assertThat(fit.estimates())
        .containsExactly(new double[] {-13.857504, 0.855258, Math.log(0.596787)}, within(2e-6));
    assertThat(fit.logLikelihood()).isCloseTo(-148.53731, within(1e-5));
    Target b10 = Target.quantile(Family.LOGNORMAL, 0.1, 1, 11604.518 / (130 + 273.15));
    assertThat(Math.exp(fit.estimate(b10))).isCloseTo(21937.66, within(0.01));
  }

  /** Normal errors without censoring: the profile of a slope is −n/2 · log(1 + t²/(n − 2)). */
  @Test
  void theProfileOfASlopeIsStudents() {
    LocationModel design = new LocationModel(List.of("x"), new double[][] {{-2, -1, 0, 1, 2}});
    Observations sample = Observations.of(Samples.parse("2 1 4 3 5"));
    Fit fit = Likelihood.of(sample, Family.NORMAL, design, Progress.NONE).maximise();
    // The slope is 0.8, with a residual sum of squares of 3.6 and Σx² = 10.
    double reach = Math.sqrt(0.36 * Math.expm1(3.841458820694124 / 5));
    assertThat(fit.limits(Target.combination(0, 1), LimitMethod.LIKELIHOOD_RATIO, 0.05).upper())
        .isCloseTo(0.8 + reach, within(1e-7));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aLevelWithoutFailuresIsNamed(Family family) {
    LocationModel design =
        new LocationModel(
            List.of("load", "batch B"),
            new double[][] {{1, -1, 0, 2, -2, 0}, {-0.3, -0.3, -0.3, -0.3, 0.7, 0.7}});
    Observations sample = Observations.of(Samples.parse("1 2 3 5 4+ 6+"));
    assertThatThrownBy(Likelihood.of(sample, family, design, Progress.NONE)::maximise)
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("batch B");
  }

  @Test
  void theNumberOfThreadsDoesNotMatter() {
    Likelihood likelihood = withNoise(Family.WEIBULL, 3 * TermSums.CHUNK);
    assertThat(estimatesOn(3, likelihood)).isEqualTo(estimatesOn(1, likelihood));
  }

  private static double[] estimatesOn(int threads, Likelihood likelihood) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> likelihood.maximise().estimates()).join();
    } finally {
      pool.shutdown();
    }
  }

  private static Likelihood withNoise(Family family, int rows) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] columns = {random.doubles(rows, -1, 1).toArray(), random.doubles(rows).toArray()};
    return Likelihood.of(
        Simulated.mixed(new Law(Family.WEIBULL, 2, 3), 4, rows, true),
        family,
        new LocationModel(List.of("a", "b"), columns),
        Progress.NONE);
  }
}
