package org.residua.core.ageing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.ReferenceData;
import org.residua.core.RiskTable;
import org.residua.core.Samples;

class TotalTimeCurveTest {
  private static double[] statistics(TotalTimeCurve curve) {
    return Arrays.stream(AgeingClass.values()).mapToDouble(curve::statistic).toArray();
  }

  /** By hand: the times on test at 1, 2 and 5 are 4, 7 and 10. */
  @Test
  void aCompleteSampleGivesTheClassicalCurve() {
    TotalTimeCurve curve = TotalTimeCurve.of(Samples.table("5 2 1 2"));
    assertThat(IntStream.range(0, 3).mapToDouble(curve::scaledTotalTime).toArray())
        .containsExactly(new double[] {0.4, 0.7, 1}, within(1e-15));
    assertThat(IntStream.range(0, 3).mapToDouble(curve::shareFailed).toArray())
        .containsExactly(new double[] {0.25, 0.75, 1}, within(1e-15));
    assertThat(curve.shareAtFirstFailure(1)).isCloseTo(0.5, within(1e-15));
    assertThat(curve.totalTime(2)).isCloseTo(2.5, within(1e-15));
    assertThat(curve.tau()).isEqualTo(5);
  }

  /** By hand: the mean difference of 1, 2, 2, 5 over all 16 pairs is 1.5, and the mean 2.5. */
  @Test
  void theNbueStatisticFollowsFromTheGiniCoefficient() {
    assertThat(TotalTimeCurve.of(Samples.table("1 2 2 5")).statistic(AgeingClass.NBUE))
        .isCloseTo((1 - 1.0 / 4) / 2 - 1.5 / (2 * 2.5), within(1e-15));
  }

  /** R: survfit's curve, and the statistics by integrate. */
  @Test
  void switches() {
    TotalTimeCurve curve = TotalTimeCurve.of(RiskTable.of(ReferenceData.switches()));
    assertThat(curve.tau()).isEqualTo(3.793);
    assertThat(curve.totalTime(curve.size() - 1)).isCloseTo(2.5910114775, within(1e-10));
    assertThat(statistics(curve))
        .containsExactly(new double[] {0.3179061549, 0.3386260646, 0.1630489893}, within(1e-10));
  }

  /** Equal normalised spacings: 12 · 1, 6 · 2, 4 · 3 and 3 · 4. */
  @Test
  void theDiagonalGivesZero() {
    assertThat(statistics(TotalTimeCurve.of(Samples.table("3 7 13 25"))))
        .containsExactly(new double[3], within(1e-15));
  }

  /** With all time on test at u = 0 the statistics are W(0)/V(0). */
  @Test
  void lifetimesThatDoNotVaryAreTheStrongestAgeing() {
    assertThat(statistics(TotalTimeCurve.of(Samples.table("5x1000000000"))))
        .containsExactly(new double[] {1, 0.5, 1}, within(1e-8));
  }

  @Test
  void theStatisticsEqualTheirDefinitionsOnTiedData() {
    int nodes = 400;
    for (int seed = 0; seed < 12; seed++) {
      TotalTimeCurve curve =
          TotalTimeCurve.of(RiskTable.of(Samples.random(seed, 12, seed % 2 == 0)));
      double[] u = IntStream.range(0, nodes).mapToDouble(i -> (i + 0.5) / nodes).toArray();
      double[] phi = Arrays.stream(u).map(share -> heightAt(curve, share)).toArray();
      double above = 0;
      double chords = 0;
      double spread = 0;
      double fall = 0;
      double sum = 0;
      for (int b = 0; b < nodes; b++) {
        above += (phi[b] - u[b]) / nodes;
        spread += phi[b] * (2 * u[b] - 1) / nodes;
        double phiAfter = Arrays.stream(phi, b + 1, nodes).sum();
        double uAfter = Arrays.stream(u, b + 1, nodes).sum();
        int after = nodes - b - 1;
        for (int a = 0; a < b; a++) {
          // (c − a)φ(b) − (c − b)φ(a) − (b − a)φ(c), summed over c.
          chords += (uAfter - after * u[a]) * phi[b] - (uAfter - after * u[b]) * phi[a];
          chords -= (u[b] - u[a]) * phiAfter;
          fall += (1 - phi[a]) * (1 - u[b]) - (1 - phi[b]) * (1 - u[a]);
          sum += (1 - phi[a]) * (1 - u[b]) + (1 - phi[b]) * (1 - u[a]);
        }
      }
      assertThat(statistics(curve))
          .as("seed %d", seed)
          .containsExactly(
              new double[] {6 * chords / Math.pow(nodes, 3) / spread, above, fall / sum},
              within(1e-3));
    }
  }

  @Test
  void agesCountFromTheEarliestEntry() {
    assertThat(statistics(TotalTimeCurve.of(Samples.table("(10,11] (10,13+] (12,14] (10,19]"))))
        .containsExactly(
            statistics(TotalTimeCurve.of(Samples.table("1 3+ (2,4] 9"))), within(1e-14));
  }

  @Test
  void aFewOldUnitsDoNotOutweighTheRest() {
    TotalTimeCurve curve = TotalTimeCurve.of(Samples.table("1x5 2x5 3x5 4+x1000 9 20+"));
    assertThat(curve.tau()).isEqualTo(4);
    assertThat(curve.failures()).isEqualTo(15);
  }

  @Test
  void aLongTimeWithoutFailuresCounts() {
    assertThat(TotalTimeCurve.of(Samples.table("1 2 3 1000+x97")).statistic(AgeingClass.NBUE))
        .isLessThan(-0.49);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1+ 2+", "0 0"})
  void thereIsNoCurveWithoutFailuresOrTime(String sample) {
    TotalTimeCurve curve = TotalTimeCurve.of(Samples.table(sample));
    assertThat(curve.size()).isZero();
    assertThat(curve.statistic(AgeingClass.IFR)).isNaN();
  }

  private static double heightAt(TotalTimeCurve curve, double share) {
    double from = 0;
    double height = 0;
    int index = 0;
    for (; curve.shareFailed(index) < share; index++) {
      from = curve.shareFailed(index);
      height = curve.scaledTotalTime(index);
    }
    double risen = Math.min(1, (share - from) / (curve.shareAtFirstFailure(index) - from));
    return height + risen * (curve.scaledTotalTime(index) - height);
  }
}
