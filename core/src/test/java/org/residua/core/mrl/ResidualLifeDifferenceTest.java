package org.residua.core.mrl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.residua.core.Lifetimes;
import org.residua.core.NotEstimableException;
import org.residua.core.PlainCounts;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.mrl.ResidualLifeDifference.Point;
import org.residua.core.survival.SurvivalCurve;

class ResidualLifeDifferenceTest {
  private static SurvivalCurve random(int seed, int rows) {
    return SurvivalCurve.of(RiskTable.of(Samples.random(seed, rows, true)));
  }

  @Test
  void walksEveryTimeOfBothSamples() {
    PlainCounts one = new PlainCounts(Samples.random(1, 30, true));
    PlainCounts other = new PlainCounts(Samples.random(2, 30, true));
    ResidualLifeDifference curves = ResidualLifeDifference.of(random(1, 30), random(2, 30), 1.5);
    List<Double> ages = new ArrayList<>();
    for (Point point = curves.firstPoint(); point != null; point = curves.after(point)) {
      double age = point.age();
      ages.add(age);
      assertThat(curves.value(point))
          .isCloseTo(
              one.area(age, 1.5) / one.survival(age) - other.area(age, 1.5) / other.survival(age),
              within(1e-12));
    }
    assertThat(ages)
        .isEqualTo(
            Stream.of(one.sample(), other.sample())
                .flatMap(rows -> IntStream.range(0, rows.rows()).mapToObj(rows::time))
                .flatMap(time -> Stream.of(0.0, time))
                .filter(time -> time < 1.5)
                .distinct()
                .sorted()
                .toList());
  }

  /** With one curve for both, the scaled error is a Brownian motion: 1.96 at 90%. */
  @Test
  void equalCurvesGiveHallAndWellnersConstant() {
    Lifetimes.Builder sample = Lifetimes.builder();
    IntStream.rangeClosed(1, 2000).forEach(time -> sample.add(time, true));
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample.build()));
    assertThat(ResidualLifeDifference.of(curve, curve, 2000).band(0.1, 1999, 1, Progress.NONE))
        .satisfies(band -> assertThat(band.criticalValue()).isBetween(1.9599, 2.03))
        .satisfies(band -> assertThat(band.end()).isEqualTo(2000 - 44));
  }

  /**
   * Up to 600 the error is the steady group's Brownian motion. At 650 almost all of the other group
   * fail, and it becomes the independent normal error of that group's ten long lives. By hand,
   * (2Φ(a) − 1)(4Φ(a) − 3) = 0.9 at a = 2.12, less a little since the motion is seen at only 60
   * ages.
   */
  @Test
  void unlikeCurvesNeedAWiderBand() {
    SurvivalCurve sudden = Samples.curve("650x100000000 660x20000 1000000x10");
    SurvivalCurve steady =
        Samples.curve(
            IntStream.rangeClosed(1, 60)
                .mapToObj(i -> 10 * i + "x1000")
                .collect(Collectors.joining(" ", "700x6000 ", "")));
    assertThat(
            ResidualLifeDifference.of(sudden, steady, 1e6)
                .band(0.1, 3999, 1, Progress.NONE)
                .criticalValue())
        .isBetween(2.0, 2.17);
  }

  @Test
  void groupsWithoutSharedAgesAreRefused() {
    assertThatThrownBy(
            () -> ResidualLifeDifference.of(Samples.curve("1 2"), Samples.curve("(5,6] (5,7]"), 7))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("same ages");
  }
}
