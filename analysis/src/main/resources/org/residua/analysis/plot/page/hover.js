// The values under the pointer. ECharts' own tooltip lists only the series that have a point there,
// whereas a step curve has a value everywhere.

const SNAP_PIXELS = 6;

function hideValues() {
  byId("values").hidden = true;
  byId("pointer").replaceChildren();
}

function showValues(event, scale) {
  const frame = byId("frame").getBoundingClientRect();
  const [across, down] = [event.clientX - frame.left, event.clientY - frame.top];
  if (
    event.buttons ||
    across < scale.left ||
    across > scale.right ||
    down < scale.top ||
    down > scale.bottom
  ) {
    hideValues();
    return;
  }
  const layers = figure.layers.filter((layer) => isShown(layer) && layer.shape !== "ticks");
  const x = pointedAt(across, layers, scale);
  const readings = layers.map((layer) => reading(layer, x)).filter(Boolean);
  if (readings.length === 0) {
    hideValues();
    return;
  }
  const table = byId("values");
  table.replaceChildren(...valueRows(x, readings));
  table.hidden = false;
  const fitsRight = event.clientX + 16 + table.offsetWidth < innerWidth;
  table.style.left = `${Math.max(0, fitsRight ? event.clientX + 16 : event.clientX - 16 - table.offsetWidth)}px`;
  table.style.top = `${Math.max(0, Math.min(event.clientY + 16, innerHeight - table.offsetHeight - 4))}px`;
  markReadings(x, readings, scale);
}

/** A point of the data if one is near, and otherwise a round value within a pixel. */
function pointedAt(across, layers, scale) {
  const { min, max } = scale.xRange;
  const perPixel = (max - min) / (scale.right - scale.left);
  const pointer = min + (across - scale.left) * perPixel;
  const nearest = (candidates) => {
    let best = null;
    for (const x of candidates.flatMap((layer) => Array.from(layer.x))) {
      const distance = Math.abs(x - pointer);
      if (
        min <= x &&
        x <= max &&
        distance <= SNAP_PIXELS * perPixel &&
        (best === null || distance < Math.abs(best - pointer))
      ) {
        best = x;
      }
    }
    return best;
  };
  const exponent = Math.floor(Math.log10(perPixel));
  return (
    nearest(layers.filter((layer) => layer.shape === "dots")) ??
    nearest(layers.filter((layer) => layer.shape === "curve")) ??
    decimal(Math.round(pointer / 10 ** exponent), exponent)
  );
}

function reading(layer, x) {
  if (layer.shape === "marker") {
    return { layer, text: estimateText(layer.x[0]) };
  }
  const value = valueAt(layer, x);
  if (!value) {
    return null;
  }
  const { low, high, exact } = value;
  const text = layer.shape === "band" ? limitsText(low, high) : estimateText(low);
  return { layer, y: low, text: exact ? text : `≈ ${text}` };
}

function limitsText(low, high) {
  if (!isFinite(low)) {
    return isFinite(high) ? `≤ ${estimateText(high)}` : "unbounded";
  }
  return isFinite(high) ? `${estimateText(low)} to ${estimateText(high)}` : `≥ ${estimateText(low)}`;
}

/** A row for each group and a column for each key; with one group, a row for each key. */
function valueRows(x, readings) {
  const header = (...children) => element("th", {}, element("div", {}, ...children));
  const row = (...cells) => element("tr", {}, ...cells);
  const present = (field) =>
    [...new Set(readings.map(({ layer }) => layer[field]))].sort((a, b) => a - b);
  const cell = (group, key) =>
    element(
      "td",
      {},
      readings.find(({ layer }) => layer.group === group && layer.key === key)?.text ?? "",
    );
  const where = header(nameOf(figure.x.label), numberText(x, 7));
  const keys = present("key");
  if (!grouped) {
    const named = (key) => header(keySwatch(figure.keys[key]), nameOf(figure.keys[key].label));
    return [row(where), ...keys.map((key) => row(named(key), cell(0, key)))];
  }
  const named = (group) =>
    header(groupSwatch(figure.groups[group]), nameOf(figure.groups[group].name));
  return [
    row(where, ...keys.map((key) => element("th", {}, nameOf(figure.keys[key].label)))),
    ...present("group").map((group) => row(named(group), ...keys.map((key) => cell(group, key)))),
  ];
}

function markReadings(x, readings, scale) {
  const left = `left:${scale.x(x)}px`;
  const dots = readings
    .filter(
      ({ layer, y }) => layer.shape === "curve" && scale.yRange.min <= y && y <= scale.yRange.max,
    )
    .map(({ layer, y }) =>
      element("div", {
        class: "dot",
        style: `${left};top:${scale.y(y)}px;background:${layer.look.colour}`,
      }),
    );
  const rule = element("div", {
    class: "rule",
    style: `${left};top:${scale.top}px;height:${scale.bottom - scale.top}px`,
  });
  byId("pointer").replaceChildren(rule, ...dots);
}
