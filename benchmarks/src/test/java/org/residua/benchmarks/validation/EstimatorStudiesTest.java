package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.residua.core.plan.LifeTest;
import org.residua.core.plan.LifetimeFamily;
import org.residua.core.plan.LifetimeLaw;
import org.residua.core.quantile.Kernel;

/** A short part of the studies of the blend, the kernel quantiles and the planner. */
class EstimatorStudiesTest {
  @Test
  void leeChaAndJangsTable1HoldsWithItsRowsAsNelsonsWeight() {
    List<BlendStudy.Line> lines = BlendStudy.compare(20, 2000);
    assertThat(lines.stream().flatMap(line -> line.cells().stream()))
        .hasSize(126)
        .allMatch(BlendStudy.Cell::agrees);
    assertThat(10 * BlendStudy.largestMisfit(lines, false))
        .isLessThan(BlendStudy.largestMisfit(lines, true));
  }

  @Test
  void padgettsRatiosHoldForTheExactMedian() {
    List<List<PadgettStudy.Cell>> lines =
        PadgettStudy.compare(new PadgettStudy.Block(Kernel.TRIANGULAR, 0.3, 100), 500);
    assertThat(lines.get(4))
        .hasSize(13)
        .allMatch(cell -> cell.probability() == 0.5 && cell.exact() && cell.agrees());
  }

  @Test
  void theAutomaticBandwidthBeatsTheProductLimitQuantile() {
    assertThat(BandwidthStudy.measure(Law.weibull(2), 50, 0.3, 1000))
        .hasSize(4)
        .allMatch(ratios -> ratios.triangular().value() > 1.1);
  }

  @Test
  void theKernelIntervalsHoldTheirLevel() {
    assertThat(
            QuantileIntervalStudy.measure(
                Law.exponential(), QuantileIntervalStudy.Design.of(100, 0.3), 2000))
        .hasSize(4)
        .allSatisfy(
            result -> {
              assertThat(result.coverage().value()).isBetween(0.87, 0.93);
              assertThat(result.errorRatio()).isBetween(0.85, 1.15);
            });
  }

  @Test
  void thePlannersFormulasDescribeOurOwnEstimator() {
    LifetimeLaw law = new LifetimeLaw(LifetimeFamily.WEIBULL, 2, 1);
    for (LifeTest test :
        List.of(new LifeTest(law, 0.5, 10, 10, 0, 0), new LifeTest(law, 0.5, 100, 100, 0.2, 1))) {
      assertThat(PlanStudy.compare(test, 2000))
          .isNotEmpty()
          .allMatch(check -> check.standardErrorsApart() < 3.5);
    }
  }
}
