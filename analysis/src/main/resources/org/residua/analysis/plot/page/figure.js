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

/** The corners [x, low, high] to be joined by straight lines, in runs between the gaps. */
function outline(layer) {
  const { min, max } = figure.y;
  const finite = (y) => (isFinite(y) ? y : y > 0 ? 2 * max - min : 2 * min - max);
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

/** A layer's { low, high, exact } at x, after any jump there; null where it has no value. */
function valueAt(layer, x) {
  const xs = layer.x;
  const point = (i, exact) =>
    isGap(layer, i) ? null : { low: layer.low[i], high: layer.high[i], exact };
  const hit = xs.lastIndexOf(x);
  if (hit >= 0) {
    return point(hit, layer.stepped || !layer.thinned); // Thinning may keep only the foot of a jump.
  }
  const i = xs.findIndex((from, at) => from < x && x < xs[at + 1]);
  if (i < 0 || layer.shape === "dots") {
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

/** The number at risk at a tick, which is a multiple of ten to the table's exponent. */
function atRisk({ exponent, cells, counts }, tick) {
  const cell = Math.round(tick / 10 ** exponent);
  const later = cells.findIndex((start) => start > cell);
  return counts[(later < 0 ? cells.length : later) - 1];
}
