package org.residua.analysis.plan;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.plan.AsymptoticVariance;
import org.residua.core.plan.ExactVariance;
import org.residua.core.plan.LifeTest;
import org.residua.core.plan.LifetimeLaw;

/** The planner's figures. Where one has a curve for each alternative, the planned test is first. */
final class PlanPlot {
  private static final int POINTS = 100;
  private static final int LABEL_DIGITS = 4;

  private PlanPlot() {}

  static Plot of(LifeTest test, PlanFigure figure) {
    Plot.Builder plot =
        switch (figure) {
          case EFFICIENCY -> efficiency(test);
          case VARIANCE -> variance(test);
          case RELATIVE_RISK -> relativeRisk(test);
          case SAMPLE_SIZE -> sampleSize(test);
        };
    String censoring =
        figure != PlanFigure.EFFICIENCY
            ? "no censoring"
            : "conventional censoring rate " + brief(test.conventionalCensoring());
    return plot.subtitle(
            Wording.fill(
                "{}; {} conventional and {} residual units; {}",
                nameOf(test.law()),
                test.conventional(),
                test.residual(),
                censoring))
        .build();
  }

  private static Plot.Builder efficiency(LifeTest test) {
    double[] ages = EfficiencyTable.percentilesAndT0(test);
    double[] alone = AsymptoticVariance.of(test.withResidual(0)).at(ages);
    Plot.Builder plot =
        Plot.builder("Gain by residual censoring rate", "Age", "Asymptotic relative efficiency");
    drawEach(
        plot,
        test,
        Alternatives.ofCensoring(test),
        each -> "Rate " + brief(each.residualCensoring()),
        (each, group) -> {
          double[] combined = AsymptoticVariance.of(each).at(ages);
          group.line(
              "Efficiency",
              ages.length,
              i -> ages[i],
              i -> EfficiencyTable.efficiency(each, ages[i], alone[i], combined[i]));
        });
    return plot.verticalLine("t0", test.t0());
  }

  private static Plot.Builder variance(LifeTest test) {
    double[] ages = EfficiencyTable.percentilesAndT0(test);
    ExactVariance exact = ExactVariance.of(test);
    Plot.Builder plot = Plot.builder("Variance of the survival curve", "Age", "Variance");
    plot.group("")
        .line("Both samples", ages.length, i -> ages[i], i -> exact.at(ages[i]))
        .line(
            "Conventional sample alone",
            ages.length,
            i -> ages[i],
            i -> exact.conventionalAt(ages[i]));
    return plot.yRange(0, Double.NaN).verticalLine("t0", test.t0());
  }

  private static Plot.Builder relativeRisk(LifeTest test) {
    Plot.Builder plot = Plot.builder("Relative risk", "Share failed by t0", "Relative risk");
    drawEach(
        plot,
        test,
        Alternatives.ofSize(test),
        each -> Wording.counted(each.residual(), "residual unit"),
        (each, group) -> {
          double[] risks = new double[POINTS + 1];
          for (int i = 0; i < POINTS; i++) {
            double t0 = i == 0 ? 0 : test.law().quantile((double) i / POINTS);
            risks[i] = ExactVariance.of(each.withT0(t0)).relativeRisk();
          }
          // Units that enter when all have failed add nothing.
          risks[POINTS] = 1;
          group.line("Relative risk", risks.length, i -> (double) i / POINTS, i -> risks[i]);
        });
    return plot.xRange(0, 1).yRange(0, 1).verticalLine("t0", test.law().failed(test.t0()));
  }

  private static Plot.Builder sampleSize(LifeTest test) {
    long largest = 2 * Alternatives.typicalSize(test);
    long[] sizes =
        LongStream.rangeClosed(0, POINTS).map(i -> largest * i / POINTS).distinct().toArray();
    Plot.Builder plot =
        Plot.builder("Gain by sample size", "Residual units", "Efficiency (1 / relative risk)");
    drawEach(
        plot,
        test,
        Alternatives.ofT0(test),
        each -> "t0 = " + brief(each.t0()),
        (each, group) ->
            group.line(
                "Efficiency",
                LongStream.of(sizes).asDoubleStream().toArray(),
                LongStream.of(sizes)
                    .mapToDouble(n -> 1 / ExactVariance.of(each.withResidual(n)).relativeRisk())
                    .toArray()));
    return plot.verticalLine("planned", (double) test.residual());
  }

  private static void drawEach(
      Plot.Builder plot,
      LifeTest planned,
      List<LifeTest> alternatives,
      Function<LifeTest, String> label,
      BiConsumer<LifeTest, PlotGroup> drawing) {
    drawing.accept(planned, plot.group(label.apply(planned) + " (planned)"));
    alternatives.forEach(each -> drawing.accept(each, plot.group(label.apply(each))));
  }

  private static String nameOf(LifetimeLaw law) {
    String both = "(" + brief(law.shape()) + ", " + brief(law.scale()) + ")";
    return switch (law.family()) {
      case WEIBULL -> "Weibull" + both;
      case LOGNORMAL -> "Lognormal" + both;
      case GAMMA -> "Gamma" + both;
      case EXPONENTIAL -> "Exponential with mean " + brief(law.scale());
    };
  }

  private static String brief(double value) {
    return Wording.number(value, LABEL_DIGITS);
  }
}
