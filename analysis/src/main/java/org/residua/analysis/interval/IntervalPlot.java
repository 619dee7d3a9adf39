package org.residua.analysis.interval;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.residua.analysis.message.Wording;
import org.residua.analysis.plot.Plot;
import org.residua.analysis.plot.PlotGroup;
import org.residua.core.Progress;
import org.residua.core.interval.TurnbullCurve;
import org.residua.core.interval.TurnbullLimits;
import org.residua.core.survival.Limits;

/** Draws the curve where it is determined, a box where it is not, and the limits. */
final class IntervalPlot {
  /** Up to this many intervals, the limits are also computed between them. */
  private static final int FEW_INTERVALS = 100;

  private static final int GRID_STEPS = 60;

  private final TurnbullLimits limits;
  private final TurnbullCurve curve;
  private final int size;
  private final String bandLabel;

  IntervalPlot(TurnbullLimits limits, double significanceLevel) {
    this.limits = limits;
    curve = limits.curve();
    size = CurveTable.withMass(curve);
    bandLabel = Wording.pointwiseInterval(significanceLevel);
  }

  void draw(PlotGroup group) {
    drawCurve(group);
    if (size <= FEW_INTERVALS) {
      drawFineBand(group);
    } else {
      drawBandOfRows(group);
    }
    int[] boxes = IntStream.range(0, size).filter(this::isBox).toArray();
    group.boxes(
        "Curve falls somewhere in here",
        values(boxes, curve::from),
        values(boxes, curve::to),
        values(boxes, curve::survival),
        values(boxes, curve::survivalBefore));
  }

  private void drawCurve(PlotGroup group) {
    DoubleStream.Builder ages = DoubleStream.builder().add(limits.start());
    DoubleStream.Builder survival = DoubleStream.builder().add(1);
    for (int index = 0; index < size; index++) {
      if (isBox(index)) {
        ages.add(curve.from(index));
        survival.add(Double.NaN);
      }
      ages.add(curve.to(index));
      survival.add(curve.survival(index));
    }
    ages.add(limits.oldest());
    survival.add(curve.survivalBefore(size));
    group.steps("Survival", ages.build().toArray(), survival.build().toArray());
  }

  /** Each step has the widest limits of its stretch. */
  private void drawFineBand(PlotGroup group) {
    double range = limits.oldest() - limits.start();
    DoubleStream grid =
        IntStream.range(0, GRID_STEPS).mapToDouble(at -> limits.start() + range * at / GRID_STEPS);
    DoubleStream ends =
        IntStream.range(0, size)
            .boxed()
            .flatMapToDouble(index -> DoubleStream.of(curve.from(index), curve.to(index)));
    double[] ages =
        DoubleStream.concat(DoubleStream.concat(grid, ends), DoubleStream.of(limits.oldest()))
            .sorted()
            .distinct()
            .toArray();
    group.stepBand(
        bandLabel,
        Plot.Coverage.POINTWISE,
        ages.length,
        at -> ages[at],
        at -> limits.lowerBefore(ages[Math.min(at + 1, ages.length - 1)]),
        at -> limits.upperAt(ages[at]));
  }

  /** Before a box, the lower limit is the one after it. */
  private void drawBandOfRows(PlotGroup group) {
    List<Limits> after = limits.afterIntervals(Progress.NONE);
    group.stepBand(
        bandLabel,
        Plot.Coverage.POINTWISE,
        size + 2,
        at -> at == 0 ? limits.start() : at > size ? limits.oldest() : curve.to(at - 1),
        at ->
            at == 0 || at >= size
                ? limits.lowerBefore(at == 0 ? curve.to(0) : limits.oldest())
                : after.get(isBox(at) ? at : at - 1).lower(),
        at -> at == 0 ? 1 : after.get(Math.min(at, size) - 1).upper());
  }

  private boolean isBox(int index) {
    return curve.from(index) < curve.to(index);
  }

  private static double[] values(int[] indices, IntToDoubleFunction value) {
    return IntStream.of(indices).mapToDouble(value).toArray();
  }
}
