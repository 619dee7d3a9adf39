package org.residua.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.residua.analysis.plot.Series.Kind;

class ThinningTest {
  private static final int SIZE = 200_000;
  private static final int COLUMN = SIZE / Thinning.COLUMNS;

  @Test
  void shortCurveIsKeptWhole() {
    Series series = thin(Kind.STEPS, Thinning.KEPT_WHOLE, i -> i, i -> 1);

    assertThat(series.size()).isEqualTo(Thinning.KEPT_WHOLE);
    assertThat(series.thinned()).isFalse();
  }

  @Test
  void millionStepsBecomeSomeThousandOfTheSamePoints() {
    Series series = thin(Kind.STEPS, 1_000_000, i -> i, i -> 1 - i / 1e6);

    assertThat(series.thinned()).isTrue();
    assertThat(series.size()).isBetween(Thinning.COLUMNS, 5000);
    assertThat(xs(series)).isSorted().startsWith(0).endsWith(999_999);
    assertThat(IntStream.range(0, series.size()))
        .allMatch(i -> series.low(i) == 1 - series.x(i) / 1e6);
  }

  @Test
  void everyValueOfNoisyBandLiesWithinWhatIsDrawnNearIt() {
    double[] low = new SplittableRandom(1).doubles(SIZE, 0, 1).toArray();
    double[] high = new SplittableRandom(2).doubles(SIZE, 1, 2).toArray();
    Series series =
        new Thinning(Kind.LINE_BAND, SIZE, i -> i, i -> low[i], i -> high[i]).series("");
    double[] xs = xs(series);

    for (int i = 0; i < SIZE; i += 7) {
      int at = i;
      int from = -Arrays.binarySearch(xs, i - COLUMN - 0.5) - 1;
      int to = -Arrays.binarySearch(xs, i + COLUMN + 0.5) - 1;
      assertThat(IntStream.range(from, to).anyMatch(k -> series.low(k) <= low[at])).isTrue();
      assertThat(IntStream.range(from, to).anyMatch(k -> series.high(k) >= high[at])).isTrue();
    }
  }

  @Test
  void largeJumpStaysAtItsTime() {
    Series series = thin(Kind.STEPS, SIZE, i -> i, i -> (i < 77_777 ? 1 : 0.6) - i * 1e-6);

    assertThat(xs(series)).contains(77_776, 77_777);
  }

  @Test
  void gapKeepsBothItsEnds() {
    Series series = thin(Kind.STEPS, SIZE, i -> i, i -> i >= 1234 && i < 5678 ? Double.NaN : 1);

    assertThat(Outline.runs(series, new Axis("", 0, 1)))
        .map(run -> run.get(0).x() + " to " + run.get(run.size() - 1).x())
        .containsExactly("0.0 to 1234.0", "5678.0 to 199999.0");
  }

  @Test
  void oneFarOutlierLeavesDetailWhereTheDataAre() {
    Series series = thin(Kind.STEPS, SIZE, i -> i == SIZE - 1 ? 1e12 : i, i -> -i);

    assertThat(series.size()).isGreaterThan(900);
  }

  @Test
  void crowdedMarksAreThinnedButLoneOnesKept() {
    Series series =
        thin(Kind.CENSORINGS, SIZE, i -> i, i -> i < 50_000 || i == 123_456 ? 0.5 : Double.NaN);

    assertThat(series.size()).isBetween(400, 410); // 50,000 of 123,456 over 1000 cells
    assertThat(xs(series)).endsWith(123_456);
  }

  private static Series thin(Kind kind, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return new Thinning(kind, size, x, y, y).series("");
  }

  private static double[] xs(Series series) {
    return IntStream.range(0, series.size()).mapToDouble(series::x).toArray();
  }
}
