// The options for ECharts, which draws the series and does the zooming. It is given no name or label
// at all: it would read braces in them as templates and rich text.

const DEEPEST_ZOOM = 500;

function chartOption() {
  const zoom = (axis) => ({
    type: "inside",
    filterMode: "none",
    minValueSpan: (axis.max - axis.min) / DEEPEST_ZOOM,
    throttle: 0,
  });
  const guides = figure.guides.map((guide) => lineSeries([guideEnds(guide)], figure.guideLook));
  const layers = figure.layers.map((layer, i) => ({ ...layerSeries(layer), name: `layer ${i}` }));
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    xAxis: axisOption(figure.x),
    yAxis: axisOption(figure.y),
    dataZoom: [
      { ...zoom(figure.x), xAxisIndex: 0 },
      { ...zoom(figure.y), yAxisIndex: 0, zoomOnMouseWheel: false },
    ],
    // Zooming by a box belongs to the toolbox, whose buttons are put out of sight.
    toolbox: {
      top: -100,
      feature: { dataZoom: { filterMode: "none", brushStyle: { color: "#0072b222" } } },
    },
    legend: { show: false },
    series: [...guides, ...layers].map((series, i) => ({
      ...series,
      z: 2 + i,
      silent: true,
      clip: true,
    })),
  };
}

function axisOption({ min, max }) {
  const hidden = { show: false };
  return {
    type: "value",
    min,
    max,
    axisLine: { show: true, lineStyle: { color: figure.muted }, onZero: false },
    axisTick: hidden,
    axisLabel: hidden,
    splitLine: hidden,
  };
}

function guideEnds({ direction, position }) {
  const { x, y } = figure;
  return {
    VERTICAL: [
      [position, y.min],
      [position, y.max],
    ],
    HORIZONTAL: [
      [x.min, position],
      [x.max, position],
    ],
    DIAGONAL: [
      [x.min, x.min],
      [x.max, x.max],
    ],
  }[direction];
}

function layerSeries(layer) {
  const { look } = layer;
  const runs = isStrokes(layer) ? strokes(layer) : outline(layer);
  switch (layer.shape) {
    case "curve":
    case "rows":
      return lineSeries(runs, look);
    case "marker":
      return lineSeries([guideEnds({ direction: "VERTICAL", position: layer.x[0] })], look);
    case "dots":
      return {
        type: "scatter",
        data: runs.flat(),
        symbolSize: look.mark,
        large: true,
        progressive: 0,
        itemStyle: { color: look.colour, opacity: look.opacity },
      };
    case "ticks":
    case "crosses":
    case "rings":
      return shapeSeries(runs, (run, pixel) => [symbols(run.map(pixel), layer)]);
    default:
      return shapeSeries(runs, (run, pixel) => area(run, layer, pixel));
  }
}

/** Not ECharts' line series: it drops segments shorter than a pixel, which makes steps slant. */
function lineSeries(runs, look) {
  return shapeSeries(runs, (run, pixel) => [polyline(run.map(pixel), look)]);
}

/** A series that draws, for the part of each run that is in view, the shapes that it is given. */
function shapeSeries(runs, shapes) {
  const renderItem = ({ coordSys }, api) => {
    const pixel = ([x, y]) => api.coord([x, y]);
    const [start, end] = [figure.x.min, figure.x.max].map((x) => pixel([x, 0])[0]);
    const [min, max] = [coordSys.x, coordSys.x + coordSys.width].map(
      (edge) => figure.x.min + ((edge - start) / (end - start)) * (figure.x.max - figure.x.min),
    );
    return { type: "group", children: runs.flatMap((run) => shapes(inView(run, min, max), pixel)) };
  };
  return { type: "custom", data: [[figure.x.min, figure.y.min]], renderItem };
}

/** Leaves out the corners that lie beyond one edge together with both their neighbours. */
function inView(run, min, max) {
  const side = (corner) => (!corner ? 0 : corner[0] < min ? -1 : corner[0] > max ? 1 : 0);
  return run.filter(
    (corner, i) => Math.abs(side(run[i - 1]) + side(corner) + side(run[i + 1])) < 3,
  );
}

function strokeStyle({ colour, width, dashes, opacity }) {
  return {
    fill: null,
    stroke: colour,
    lineWidth: width,
    lineDash: dashes,
    lineJoin: "round",
    opacity,
  };
}

function polyline(points, look) {
  return { type: "polyline", shape: { points }, style: strokeStyle(look) };
}

function symbols(pixels, { shape, look }) {
  const pathData = pixels.map((centre) => symbolPath(shape, centre, look.mark)).join("");
  return { type: "path", shape: { pathData }, style: strokeStyle(look) };
}

/** The SVG path of a censoring mark, a cross or a ring of that size. */
function symbolPath(shape, [x, y], size) {
  const half = size / 2;
  const from = (across, down) => `M${(x + across).toFixed(1)} ${(y + down).toFixed(1)}`;
  const arc = (across) => `a${half} ${half} 0 0 0 ${across} 0`;
  switch (shape) {
    case "crosses":
      return `${from(-half, -half)}l${size} ${size}${from(-half, half)}l${size} ${-size}`;
    case "rings":
      return from(-half, 0) + arc(size) + arc(-size);
    default:
      return `${from(0, -half)}v${size}`;
  }
}

function area(run, { shape, look: amongAll }, pixel) {
  // Shading gets stronger as other groups are switched off.
  const gain =
    figure.shades[figure.groups.filter((group) => !group.off).length] /
    figure.shades[figure.groups.length];
  const look = {
    ...amongAll,
    fill: amongAll.fill * gain,
    opacity: Math.min(1, amongAll.opacity * gain),
  };
  const lower = run.map(pixel);
  const upper = run.map(([x, , high]) => pixel([x, high]));
  const around = [...upper, ...lower.slice().reverse()];
  const sides = { bars: [upper], boxes: [[...around, upper[0]]] }[shape] ?? [lower, upper];
  const edges = look.width === 0 ? [] : sides;
  return [
    {
      type: "polygon",
      shape: { points: around },
      style: { fill: look.colour, opacity: look.fill },
    },
    ...edges.map((points) => polyline(points, look)),
  ];
}
