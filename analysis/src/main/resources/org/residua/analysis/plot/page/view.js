// Puts the page together, and keeps its parts in step through zooming, switching and resizing.

const DIGIT_WIDTH = 7.5;

function startView() {
  const risks = figure.groups.map((group) => group.atRisk).filter(Boolean);
  const countWidth =
    DIGIT_WIDTH * Math.max(0, ...risks.map(({ counts }) => String(Math.max(...counts)).length));
  const riskCell = Math.max(0, ...risks.map(({ exponent }) => decimal(1, exponent)));
  const widest = ({ labels }) => DIGIT_WIDTH * Math.max(0, ...labels.map((label) => label.length));

  showLegend(() => {
    showRiskRows();
    const selected = Object.fromEntries(
      figure.layers.map((layer, i) => [`layer ${i}`, isShown(layer)]),
    );
    chart.setOption({ legend: { selected } });
    layOut();
  });
  showRiskRows();
  const chart = echarts.init(byId("chart"));
  let [xRange, yRange] = [figure.x, figure.y];
  let moving = false;
  let scale;

  function layOut() {
    const [width, height] = [chart.getWidth(), chart.getHeight()];
    const span = ({ min, max }) => max - min;
    const top = figure.guides.some(({ direction, label }) => direction === "VERTICAL" && label)
      ? 24
      : 12;
    const bottom = height - 26;
    const yTicks = ticksOf(yRange, span(yRange) / Math.max(3, Math.min(8, (bottom - top) / 36)));
    const left = Math.max(widest(yTicks) + 34, riskNamesWidth() + 10 + countWidth / 2);
    const column = Math.max(countWidth, widest(ticksOf(xRange, span(xRange) / 10)));
    const right = width - Math.max(8, column / 2);
    const parts = Math.max(2.5, Math.min(12, (right - left) / Math.max(60, column + 20)));
    const xTicks = ticksOf(xRange, Math.max(riskCell, span(xRange) / parts));
    chart.setOption({
      grid: { left, top, width: right - left, height: bottom - top },
      xAxis: ticksOption(xRange, xTicks),
      yAxis: ticksOption(yRange, yTicks),
    });
    scale = {
      left,
      right,
      top,
      bottom,
      xRange,
      yRange,
      x: (x) => left + ((x - xRange.min) / span(xRange)) * (right - left),
      y: (y) => bottom - ((y - yRange.min) / span(yRange)) * (bottom - top),
    };
    placeAxisLabels(scale, widest(yTicks));
    showGuideLabels(scale);
    showRiskCounts(xTicks, scale);
    hideValues();
    byId("reset").disabled = xRange === figure.x && yRange === figure.y;
  }

  function dragZooms(active) {
    chart.dispatchAction({
      type: "takeGlobalCursor",
      key: "dataZoomSelect",
      dataZoomSelectActive: active,
    });
  }

  function resetZoom() {
    chart.dispatchAction({ type: "dataZoom", start: 0, end: 100 });
  }

  chart.setOption(chartOption());
  layOut();
  dragZooms(true);
  chart.on("datazoom", () => {
    // ECharts rounds the zoomed range, so it is read off the corners and not from the percentages.
    const low = chart.convertFromPixel("grid", [scale.left, scale.bottom]);
    const high = chart.convertFromPixel("grid", [scale.right, scale.top]);
    const zooms = chart.getOption().dataZoom;
    [xRange, yRange] = [figure.x, figure.y].map((whole, i) =>
      zooms[i].end - zooms[i].start > 100 - 1e-9 ? whole : { min: low[i], max: high[i] },
    );
    layOut();
  });
  new ResizeObserver(() => {
    const frame = byId("frame");
    if (frame.clientWidth !== chart.getWidth() || frame.clientHeight !== chart.getHeight()) {
      chart.resize();
      layOut();
    }
  }).observe(byId("frame"));

  const frame = byId("frame");
  frame.addEventListener(
    "pointerdown",
    (event) => {
      if (moving !== event.shiftKey) {
        moving = event.shiftKey;
        dragZooms(!moving);
      }
    },
    true,
  );
  frame.addEventListener("pointermove", (event) => showValues(event, scale));
  frame.addEventListener("pointerleave", hideValues);
  frame.addEventListener("dblclick", resetZoom);
  byId("reset").addEventListener("click", resetZoom);
}

showHeading();
if (figure.layers.length === 0) {
  document.body.classList.add("empty");
} else {
  startView();
}
