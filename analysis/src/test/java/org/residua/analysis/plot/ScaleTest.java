package org.residua.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  /** By hand, with qnorm(0.1) from R. */
  @ParameterizedTest
  @CsvSource({
    "LOG, 10, 2.302585093",
    "WEIBULL, 0.1, -2.250367327",
    "NORMAL, 0.1, -1.281551566",
    "LOGISTIC, 0.1, -2.197224577",
    "ARRHENIUS, 126.85, -25"
  })
  void valuesHaveTheirPlace(Scale scale, double value, double position) {
    assertThat(scale.position(value)).isCloseTo(position, within(1e-9));
    assertThat(scale.value(position)).isCloseTo(value, within(1e-8));
  }

  @Test
  void valuesWithoutPlaceAreLeftOut() {
    Series failures = SamplePlots.paper().content().groups().get(0).series().get(2);

    assertThat(failures.size()).as("of 8, with an age of 0 and a share of 1").isEqualTo(6);
    assertThat(failures.x(0)).isEqualTo(Math.log(200));
  }

  @Test
  void ticksAreTheRoundestThatFindRoom() {
    assertThat(labels(Scale.LOG, 0.9, 1100, 4)).isEqualTo("1 10 100 1000");
    assertThat(labels(Scale.LOG, 0.9, 110, 8)).isEqualTo("1 2 5 10 20 50 100");
    assertThat(labels(Scale.LOG, 0.9e-12, 1.1e12, 5)).isEqualTo("1e−10 0.00001 1 100000 1e10");
    assertThat(labels(Scale.LOGISTIC, 0.009, 0.991, 5)).isEqualTo("1% 10% 50% 90% 99%");
  }

  @Test
  void narrowRangeGetsEvenTicks() {
    assertThat(labels(Scale.LOG, 31_500, 38_500, 8)).isEqualTo("32000 34000 36000 38000");
    assertThat(labels(Scale.ARRHENIUS, 125, 225, 9)).isEqualTo("140 160 180 200 220");
  }

  @Test
  void rowsRunDownwardsAndBeyondTheLimitAreCounted() {
    Plot.Builder plot = Plot.builder("", "", "").rows(Collections.nCopies(200, "unit"));
    plot.group("").rowLines("", new double[] {3}, new double[] {8}, new double[] {2});
    Content content = plot.build().content();

    assertThat(Outline.strokes(content.groups().get(0).series().get(0), content.x()))
        .containsExactly(List.of(new Outline.Corner(3, -2, -2), new Outline.Corner(8, -2, -2)));
    assertThat(content.x().max()).isBetween(8.0, 8.5);
    assertThat(content.note()).startsWith("Only 150 of 200 rows are drawn.");
    assertThatIllegalStateException().isThrownBy(() -> plot.scales(Scale.LOG, Scale.LINEAR));
  }

  @Test
  void boxesStandApartAndAnEndlessOneIsLeftOut() {
    Content content = SamplePlots.boxes().content();

    assertThat(Outline.runs(content.groups().get(0).series().get(1), content.y()))
        .map(run -> List.of(run.get(0).x(), run.get(1).x(), run.get(1).low(), run.get(1).high()))
        .containsExactly(
            List.of(4.0, 8.0, 0.8, 1.0),
            List.of(12.0, 12.0, 0.6, 0.8),
            List.of(20.0, 30.0, 0.3, 0.6));
  }

  private static String labels(Scale scale, double min, double max, int parts) {
    Ticks ticks =
        new Ticks(new Axis("", scale.position(min), scale.position(max), scale, List.of()), parts);
    return String.join(" ", IntStream.range(0, ticks.size()).mapToObj(ticks::label).toList());
  }
}
