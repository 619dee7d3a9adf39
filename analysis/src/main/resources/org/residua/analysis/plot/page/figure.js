// The figure that PageData wrote, and what can be read off its layers.

const figure = JSON.parse(document.getElementById("figure").textContent);
const grouped = figure.groups.length > 1;

for (const layer of figure.layers) {
  layer.x = decode(layer.x);
  layer.low = decode(layer.low);
  layer.high = layer.high ? decode(layer.high) : layer.low;
}

function decode(base64) {
  const bits = new DataView(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer);
  return Float64Array.from({ length: bits.byteLength / 8 }, (_, i) => bits.getFloat64(8 * i));
}

function isShown(layer) {
  return !figure.groups[layer.group].off && !figure.keys[layer.key].off;
}

function isGap({ low, high }, i) {
  return Number.isNaN(low[i]) || Number.isNaN(high[i]) || (!isFinite(low[i]) && low[i] === high[i]);
}

function isSymbols({ shape }) {
  return ["dots", "crosses", "rings"].includes(shape);
}

function isStrokes({ shape }) {
  return shape === "rows";
}

/** Puts an infinite limit beyond the end of the axis, where it is cut off. */
function bounded({ min, max }, position) {
  return isFinite(position) ? position : position > 0 ? 2 * max - min : 2 * min - max;
}

/** The two ends of each stroke. Along rows, a layer's x is the row and its limits lie across. */
function strokes(layer) {
  const end = (at, limit) => [bounded(figure.x, limit), at];
  return Array.from(layer.x, (at, i) => [end(at, layer.low[i]), end(at, layer.high[i])]).filter(
    (_, i) => !isGap(layer, i),
  );
}

/** The corners [x, low, high] to be joined by straight lines, in runs between the gaps. */
function outline(layer) {
  const finite = (y) => bounded(figure.y, y);
  const corner = (x, i) => [
    x,
    layer.shape === "bars" ? 0 : finite(layer.low[i]),
    finite(layer.high[i]),
  ];
  const runs = [[]];
  layer.x.forEach((x, i) => {
    const run = runs[runs.length - 1];
    if (layer.stepped && run.length > 0) {
      run.push(corner(x, i - 1));
    }
    if (isGap(layer, i)) {
      runs.push([]);
    } else {
      run.push(corner(x, i));
    }
  });
  return runs.filter((run) => run.length > 0);
}

/**
 * A layer's { low, high, exact } at x, after any jump there; of several symbols, the one nearest to
 * y. Null where it has no value.
 */
function valueAt(layer, x, y) {
  const xs = layer.x;
  const point = (i, exact) =>
    isGap(layer, i) ? null : { low: layer.low[i], high: layer.high[i], exact };
  if (isSymbols(layer) || isStrokes(layer)) {
    const distance = (i) => Math.abs(layer.low[i] - y);
    const hits = [...xs.keys()].filter((i) => xs[i] === x);
    const [nearest] = hits.sort((a, b) => distance(a) - distance(b));
    return hits.length > 0 ? point(nearest, true) : null;
  }
  const hit = xs.lastIndexOf(x);
  if (hit >= 0) {
    return point(hit, layer.stepped || !layer.thinned); // Thinning may keep only the foot of a jump.
  }
  const i = xs.findIndex((from, at) => from < x && x < xs[at + 1]);
  if (i < 0) {
    return null;
  }
  if (layer.stepped) {
    return point(i, !layer.thinned);
  }
  if (isGap(layer, i) || isGap(layer, i + 1)) {
    return null;
  }
  const share = (x - xs[i]) / (xs[i + 1] - xs[i]);
  const between = (ys) => (isFinite(ys[i]) ? ys[i] + share * (ys[i + 1] - ys[i]) : ys[i]);
  return { low: between(layer.low), high: between(layer.high), exact: !layer.thinned };
}
