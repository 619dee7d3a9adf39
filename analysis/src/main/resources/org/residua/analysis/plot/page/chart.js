// The options for ECharts, which draws axes and series and does the zooming. It is given no name or
// label at all: it would read braces in them as templates and rich text.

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
    xAxis: axisOption(figure.x, false),
    yAxis: axisOption(figure.y, true),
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

function axisOption({ min, max }, gridLines) {
  const line = { show: true, lineStyle: { color: figure.muted } };
  return {
    type: "value",
    min,
    max,
    axisLine: { ...line, onZero: false },
    axisTick: { ...line, length: 4 },
    axisLabel: { color: figure.ink, fontSize: 12 },
    splitLine: { show: gridLines },
  };
}

/** Makes an axis show these ticks. ECharts adds one at each end, which is hidden unless round. */
function ticksOption(range, { step, values, labels }) {
  const indexOf = (value) => values.findIndex((tick) => Math.abs(tick - value) < step * 1e-6);
  const end = (value) => (indexOf(value) < 0 ? ["transparent"] : []);
  return {
    minInterval: step,
    maxInterval: step,
    axisLabel: {
      formatter: (value) => labels[indexOf(value)] ?? "",
      showMinLabel: indexOf(range.min) >= 0,
      showMaxLabel: indexOf(range.max) >= 0,
    },
    splitLine: {
      lineStyle: {
        color: [...end(range.min), ...values.map(() => figure.grid), ...end(range.max)],
      },
    },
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
  const runs = outline(layer);
  switch (layer.shape) {
    case "curve":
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
      return shapeSeries(runs, (run, pixel) => [censoringMarks(run.map(pixel), look)]);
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

function censoringMarks(pixels, look) {
  const pathData = pixels
    .map(([x, y]) => `M${x.toFixed(1)} ${(y - look.mark / 2).toFixed(1)}v${look.mark}`)
    .join("");
  return { type: "path", shape: { pathData }, style: strokeStyle(look) };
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
  const edges = look.width === 0 ? [] : shape === "bars" ? [upper] : [lower, upper];
  return [
    {
      type: "polygon",
      shape: { points: [...upper, ...lower.slice().reverse()] },
      style: { fill: look.colour, opacity: look.fill },
    },
    ...edges.map((points) => polyline(points, look)),
  ];
}
