package org.residua.core.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.core.Lifetimes;
import org.residua.core.PlainCounts;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Samples;
import org.residua.core.random.Draws;

class LogRankTestTest {
  private static final List<Weighting> WEIGHTINGS =
      List.of(
          Weighting.LOG_RANK,
          Weighting.GEHAN,
          Weighting.TARONE_WARE,
          Weighting.PETO,
          Weighting.flemingHarrington(0.5, 2));

  private static LogRankTest.Result test(Weighting weighting, String... groups) {
    return LogRankTest.of(
            weighting, Arrays.stream(groups).map(Samples::table).toArray(RiskTable[]::new))
        .result();
  }

  /**
   * By hand for 1, 3 against 2, 4. At times 1, 2, 3 there are 4, 3, 2 at risk, the first group's
   * excess is 1/2, −1/3, 1/2 and its variance 1/4, 2/9, 1/4. Pooled survival before is 1, 3/4, 1/2.
   */
  @Test
  void weightsByHand() {
    assertThat(test(Weighting.LOG_RANK, "1 3", "2 4").chiSquare())
        .isCloseTo(8.0 / 13, within(1e-12));
    assertThat(test(Weighting.GEHAN, "1 3", "2 4").chiSquare()).isCloseTo(4.0 / 7, within(1e-12));
    assertThat(test(Weighting.TARONE_WARE, "1 3", "2 4").chiSquare())
        .isCloseTo(Math.pow(1 - Math.sqrt(3) / 3 + Math.sqrt(2) / 2, 2) * 6 / 13, within(1e-12));
    assertThat(test(Weighting.flemingHarrington(0, 1), "1 3", "2 4").chiSquare())
        .isCloseTo(4.0 / 11, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void agreesWithThePlainDefinition(int seed) {
    int groups = 2 + seed % 3;
    List<Lifetimes> samples =
        IntStream.range(0, groups)
            .mapToObj(g -> Samples.random(10 * seed + g, 25, seed > 2))
            .toList();
    for (Weighting weighting : WEIGHTINGS) {
      double expected = plainChiSquare(samples.stream().map(PlainCounts::new).toList(), weighting);
      RiskTable[] given = samples.stream().map(RiskTable::of).toArray(RiskTable[]::new);
      // Each group in its own rounding of the unit: ties must hold across groups.
      RiskTable[] rearranged =
          IntStream.range(0, groups)
              .mapToObj(g -> RiskTable.of(Samples.rearranged(samples.get(g), g, 7 + g * 1e-14)))
              .toArray(RiskTable[]::new);
      for (RiskTable[] tables : List.of(given, rearranged)) {
        assertThat(LogRankTest.of(weighting, tables).result().chiSquare())
            .isCloseTo(expected, withinPercentage(1e-8));
      }
    }
  }

  private static double plainChiSquare(List<PlainCounts> groups, Weighting weighting) {
    int size = groups.size() - 1;
    RealVector score = new ArrayRealVector(size);
    Array2DRowRealMatrix covariance = new Array2DRowRealMatrix(size, size);
    double survival = 1;
    for (double time :
        groups.stream()
            .flatMapToDouble(g -> Arrays.stream(g.failureTimes()))
            .sorted()
            .distinct()
            .toArray()) {
      double atRisk = groups.stream().mapToDouble(group -> group.atRisk(time)).sum();
      double events = groups.stream().mapToDouble(group -> group.events(time)).sum();
      double weight = weighting.weight(atRisk, survival);
      double spread = atRisk > 1 ? events * (atRisk - events) / (atRisk - 1) : 0;
      for (int g = 0; g < size; g++) {
        double share = groups.get(g).atRisk(time) / atRisk;
        score.addToEntry(g, weight * (groups.get(g).events(time) - events * share));
        for (int h = 0; h < size; h++) {
          double other = groups.get(h).atRisk(time) / atRisk;
          covariance.addToEntry(
              g, h, weight * weight * spread * share * ((g == h ? 1 : 0) - other));
        }
      }
      survival *= 1 - events / atRisk;
    }
    return score.dotProduct(new LUDecomposition(covariance).getSolver().solve(score));
  }

  /** By hand: one failure time is a 2 × 2 table, whose chi-square is Pearson's times (n − 1)/n. */
  @Test
  void billionsOfUnits() {
    double units = 2e10;
    double pearson = units * Math.pow(1e10 * 1e5, 2) / (1e20 * 4_000_100_000.0 * 15_999_900_000.0);
    LogRankTest.Result result =
        test(Weighting.GEHAN, "1x2000000000 2+x8000000000", "1x2000100000 2+x7999900000");
    assertThat(result.chiSquare()).isCloseTo(pearson * (units - 1) / units, withinPercentage(1e-7));
    assertThat(test(Weighting.LOG_RANK, "1x9000000000 2", "1 2x9000000000", "1 2").pValue())
        .isZero();
  }

  @Test
  void groupsNeverAtRiskTogetherLoseTheirDegreeOfFreedom() {
    LogRankTest.Result twoEras =
        test(Weighting.LOG_RANK, "1 3", "(5,6] (5,8]", "2 4", "(5,7] (5,9]", "0.5+");
    assertThat(twoEras.degreesOfFreedom()).isEqualTo(2);
    assertThat(twoEras.chiSquare()).isCloseTo(2 * 8.0 / 13, within(1e-12));
    assertThat(test(Weighting.LOG_RANK, "1 1", "1").pValue()).isNaN();
  }

  /**
   * By hand: each of four units fails with probability ½. The statistic is 3, as observed, only if
   * both of one group fail and neither of the other: in 2 of 16 outcomes.
   */
  @Test
  void simulatedPValue() {
    List<Stratum> strata = List.of(Stratum.of(Samples.table("1 1"), Samples.table("2+ 2+")));
    assertThat(SimulatedLogRank.pValue(2, Weighting.LOG_RANK, strata, 9999, 1, Progress.NONE))
        .isCloseTo(0.125, within(4 * Math.sqrt(0.125 * 0.875 / 9999)));
  }

  /** R: p.adjust(c(0.04, NA, 0.01, 0.03, 0.6), "holm"). */
  @Test
  void holm() {
    assertThat(Holm.adjust(new double[] {0.04, Double.NaN, 0.01, 0.03, 0.6}))
        .containsExactly(new double[] {0.09, Double.NaN, 0.04, 0.09, 0.6}, within(1e-15));
  }

  /** The unmerged test is the reference. Most units enter late or are censored within a step. */
  @Test
  void aMergedLifeTableKeepsWhatEachGroupExpects() {
    SplittableRandom random = new SplittableRandom(1);
    RiskTable[] tables = new RiskTable[2];
    for (int group = 0; group < 2; group++) {
      Lifetimes.Builder sample = Lifetimes.builder();
      for (int unit = 0; unit < 20_000; unit++) {
        double entry = group * random.nextDouble();
        double life = Draws.exponential(random);
        double watch = Draws.exponential(random) / (3 - 2 * group);
        sample.add(entry, entry + Math.min(life, watch), life < watch, 1);
      }
      tables[group] = RiskTable.of(sample.build());
    }
    StratumSteps table = StratumSteps.of(Stratum.of(tables), 32);
    LogRankTest merged = new LogRankTest(2, Weighting.LOG_RANK);
    table.addTo(merged);
    double expected = LogRankTest.of(Weighting.LOG_RANK, tables).expected(0);
    assertThat(table.steps()).hasSizeBetween(32, 64);
    assertThat(merged.expected(0)).isCloseTo(expected, within(0.2 * Math.sqrt(expected)));
  }
}
