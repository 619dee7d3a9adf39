package org.residua.analysis.plot;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;
import org.residua.analysis.plot.Outline.Corner;
import org.residua.analysis.plot.Series.Kind;

/** Hands a figure's series and reference lines to JFreeChart. */
final class ImageLayers {
  private final Axis x;
  private final Axis y;
  private final DefaultXYDataset dataset = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);

  private ImageLayers(Figure figure) {
    x = figure.x();
    y = figure.y();
  }

  static void addTo(XYPlot plot, Figure figure) {
    ImageLayers layers = new ImageLayers(figure);
    figure.content().guides().forEach(layers::add);
    figure.layers().forEach(layer -> layers.add(layer.series(), layer.look()));
    layers.renderer.setDrawSeriesLineAsPath(true);
    layers.renderer.setDrawOutlines(false);
    plot.setDataset(layers.dataset);
    plot.setRenderer(layers.renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  private void add(Guide guide) {
    double at = guide.position();
    addBehind(
        switch (guide.direction()) {
          case VERTICAL -> guide(at, y.min(), at, y.max());
          case HORIZONTAL -> guide(x.min(), at, x.max(), at);
          case DIAGONAL -> guide(x.min(), x.min(), x.max(), x.max());
        });
  }

  private static XYAnnotation guide(double x1, double y1, double x2, double y2) {
    return new XYLineAnnotation(x1, y1, x2, y2, Paints.stroke(Look.GUIDE), Paints.line(Look.GUIDE));
  }

  private void add(Series series, Look look) {
    Kind kind = series.kind();
    if (kind == Kind.MARKER) {
      double at = series.x(0);
      addLine(List.of(new Corner(at, y.min(), 0), new Corner(at, y.max(), 0)), Corner::low, look);
      return;
    }
    if (kind.isAlongRows()) {
      Outline.strokes(series, x).forEach(run -> addLine(run, Corner::low, look));
      return;
    }
    for (List<Corner> run : Outline.runs(series, y)) {
      if (kind.isScattered()) {
        int index = addPoints(run, Corner::low, look);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, Paints.mark(kind, look));
      } else if (kind.isCurve()) {
        addLine(run, Corner::low, look);
      } else if (kind == Kind.BOXES) {
        addBehind(
            new XYShapeAnnotation(
                area(run), Paints.stroke(look), Paints.line(look), Paints.fill(look)));
      } else {
        addBehind(new XYShapeAnnotation(area(run), null, null, Paints.fill(look)));
        if (look.width() > 0) {
          addLine(run, Corner::high, look);
        }
        if (kind.isSimultaneous()) {
          addLine(run, Corner::low, look);
        }
      }
    }
  }

  private static Path2D area(List<Corner> run) {
    Path2D area = new Path2D.Double();
    area.moveTo(run.get(0).x(), run.get(0).low());
    run.forEach(corner -> area.lineTo(corner.x(), corner.high()));
    for (int i = run.size() - 1; i >= 0; i--) {
      area.lineTo(run.get(i).x(), run.get(i).low());
    }
    area.closePath();
    return area;
  }

  private void addBehind(XYAnnotation annotation) {
    renderer.addAnnotation(annotation, Layer.BACKGROUND);
  }

  private void addLine(List<Corner> run, ToDoubleFunction<Corner> height, Look look) {
    int index = addPoints(run, height, look);
    renderer.setSeriesLinesVisible(index, true);
    renderer.setSeriesStroke(index, Paints.stroke(look));
  }

  private int addPoints(List<Corner> run, ToDoubleFunction<Corner> height, Look look) {
    int index = dataset.getSeriesCount();
    dataset.addSeries(
        index,
        new double[][] {
          run.stream().mapToDouble(Corner::x).toArray(), run.stream().mapToDouble(height).toArray()
        });
    renderer.setSeriesPaint(index, Paints.line(look));
    return index;
  }
}
