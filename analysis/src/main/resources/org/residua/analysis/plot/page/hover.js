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
  const y = scale.yRange.min + (scale.bottom - down) * scale.yPerPixel;
  const rows =
    figure.y.rows.length > 0 ? readRow(y, layers, scale) : readAcross(across, y, layers, scale);
  if (rows.length === 0) {
    hideValues();
    return;
  }
  const table = byId("values");
  table.replaceChildren(...rows);
  table.hidden = false;
  const fitsRight = event.clientX + 16 + table.offsetWidth < innerWidth;
  table.style.left = `${Math.max(
    0,
    fitsRight ? event.clientX + 16 : event.clientX - 16 - table.offsetWidth,
  )}px`;
  table.style.top = `${Math.max(
    0,
    Math.min(event.clientY + 16, innerHeight - table.offsetHeight - 4),
  )}px`;
}

const headerCell = (...children) => element("th", {}, element("div", {}, ...children));
const tableRow = (...cells) => element("tr", {}, ...cells);
const keyCell = (key) => headerCell(keySwatch(key), nameOf(key.label));
const groupCell = (group) => headerCell(groupSwatch(group), nameOf(group.name));

/** Marks the x under the pointer, and gives the table's rows for it. */
function readAcross(across, y, layers, scale) {
  const x = pointedAt(across, layers, scale);
  const readings = layers.map((layer) => reading(layer, x, y)).filter(Boolean);
  markReadings(x, readings, scale);
  return readings.length > 0 ? valueRows(x, readings) : [];
}

/** The same for the row under the pointer, in a plot of rows. */
function readRow(y, layers, scale) {
  const row = Math.max(0, Math.min(figure.y.rows.length - 1, Math.round(-y)));
  const inRow = (positions) =>
    [...positions.keys()].filter((i) => Math.round(-positions[i]) === row);
  const texts = (layer) =>
    layer.shape === "rows"
      ? inRow(layer.x)
          .filter((i) => !isGap(layer, i))
          .map((i) => limitsText(figure.x, layer.low[i], layer.high[i]))
      : inRow(layer.low).map((i) => valueText(figure.x, layer.x[i]));
  const entries = layers
    .filter((layer) => layer.shape === "rows" || isSymbols(layer))
    .sort((a, b) => a.group - b.group || a.key - b.key)
    .flatMap((layer) =>
      texts(layer).map((text) =>
        tableRow(
          ...(grouped ? [groupCell(figure.groups[layer.group])] : []),
          keyCell(figure.keys[layer.key]),
          element("td", {}, text),
        ),
      ),
    );
  const [top, height] = [scale.y(0.5 - row), 1 / scale.yPerPixel];
  const box = `left:${scale.left}px;width:${scale.right - scale.left}px`;
  byId("pointer").replaceChildren(
    element("div", { class: "row", style: `${box};top:${top}px;height:${height}px` }),
  );
  return [tableRow(headerCell(nameOf(figure.y.rows[row].name))), ...entries];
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
  const shown = shownAt(figure.x, pointer);
  const exponent = Math.floor(Math.log10(shownAt(figure.x, pointer + perPixel) - shown));
  return (
    nearest(layers.filter((layer) => isSymbols(layer) || isStrokes(layer))) ??
    nearest(layers.filter((layer) => layer.shape === "curve")) ??
    positionOf(figure.x, decimal(Math.round(shown / 10 ** exponent), exponent))
  );
}

function reading(layer, x, y) {
  if (layer.shape === "marker") {
    return { layer, text: valueText(figure.x, layer.x[0]) };
  }
  const value = valueAt(layer, x, y);
  if (!value) {
    return null;
  }
  if (layer.shape === "span") {
    return { layer, text: limitsText(figure.x, ...layer.x) };
  }
  const { low, high, exact } = value;
  const text =
    layer.high === layer.low ? valueText(figure.y, low) : limitsText(figure.y, low, high);
  return { layer, y: low, text: exact ? text : `≈ ${text}` };
}

function valueText(axis, position) {
  // Twelve digits undo what the way to a position and back has added to a round value.
  const shown = shownAt(axis, position);
  return estimateText(axis.scale === "LINEAR" ? shown : +shown.toPrecision(12)) + unitOf(axis);
}

function limitsText(axis, low, high) {
  const [from, to] = [valueText(axis, low), valueText(axis, high)];
  if (!isFinite(low)) {
    return isFinite(high) ? `≤ ${to}` : "unbounded";
  }
  return isFinite(high) ? `${from} to ${to}` : `≥ ${from}`;
}

/**
 * A row for each group and a column for each quantity; with one group, a row for each quantity.
 * Intervals of one label that belong to different curves are different quantities.
 */
function valueRows(x, readings) {
  const alike = (a, b) => a.key === b.key && a.curve === b.curve;
  const layers = readings.map(({ layer }) => layer);
  const quantities = layers
    .filter((layer, i) => layers.findIndex((other) => alike(layer, other)) === i)
    .sort((a, b) => a.curve - b.curve || a.key - b.key);
  const cell = (group, quantity) =>
    element(
      "td",
      {},
      readings.find(({ layer }) => layer.group === group && alike(layer, quantity))?.text ?? "",
    );
  const where = headerCell(
    nameOf(figure.x.label),
    numberText(shownAt(figure.x, x), 7) + unitOf(figure.x),
  );
  if (!grouped) {
    const named = ({ key, look }) => keyCell({ ...figure.keys[key], look });
    return [tableRow(where), ...quantities.map((each) => tableRow(named(each), cell(0, each)))];
  }
  const groups = [...new Set(layers.map(({ group }) => group))].sort((a, b) => a - b);
  return [
    tableRow(
      where,
      ...quantities.map(({ key }) => element("th", {}, nameOf(figure.keys[key].label))),
    ),
    ...groups.map((group) =>
      tableRow(groupCell(figure.groups[group]), ...quantities.map((each) => cell(group, each))),
    ),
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
