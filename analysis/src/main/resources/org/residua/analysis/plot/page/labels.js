// All that holds the user's names: heading, legend, labels and numbers at risk. Names only ever
// become text nodes or the values of attributes.

const byId = (id) => document.getElementById(id);

function element(tag, attributes, ...children) {
  const node = ["svg", "path"].includes(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** A name that is cut short where it has no room, and shown whole on hovering. */
function nameOf(text) {
  return element("span", { class: "name", title: text }, text);
}

function swatch(width, path) {
  return element(
    "svg",
    { class: "swatch", width, height: 14, "aria-hidden": true },
    element("path", path),
  );
}

function groupSwatch({ colour }) {
  return swatch(10, { d: "M0 2h10v10H0z", fill: colour });
}

function keySwatch({ shape, look }) {
  const [width, d] = {
    curve: [26, "M0 7h26"],
    marker: [6, "M3 0v14"],
    ticks: [6, "M3 2.5v9"],
    dots: [8, "M.5 7a3.5 3.5 0 0 0 7 0a3.5 3.5 0 0 0-7 0"],
  }[shape] ?? [21, "M.5 1.5h20v11H.5z"];
  return swatch(width, {
    d,
    fill: look.colour,
    "fill-opacity": shape === "dots" ? 1 : look.fill,
    stroke: look.colour,
    "stroke-width": look.width,
    "stroke-opacity": look.opacity,
    "stroke-dasharray": look.dashes.join(" "),
  });
}

function showHeading() {
  document.title = figure.title;
  document.body.style.setProperty("--ink", figure.ink);
  document.body.style.setProperty("--muted", figure.muted);
  const { title, subtitle, note, x, y } = figure;
  const hint = [
    figure.layers.some((layer) => layer.thinned)
      ? "Thinned for drawing: ≈ marks a nearby value."
      : "",
    "Drag a box or scroll to zoom; Shift-drag to move.",
    grouped
      ? "Click the legend to hide, double-click for one group alone."
      : "Click the legend to hide.",
  ].join(" ");
  for (const [id, text] of Object.entries({
    title,
    subtitle,
    note,
    hint,
    "x-label": x.label,
    "y-label": y.label,
  })) {
    byId(id).textContent = text;
    byId(id).title = text;
  }
  byId("chart").setAttribute("aria-label", `${title}: ${y.label} against ${x.label}`);
}

/** Fills the legend with buttons that switch a group or key off and on, and then call back. */
function showLegend(changed) {
  const setOff = (entry, off) => {
    entry.off = off;
    entry.button.setAttribute("aria-pressed", !off);
  };
  const toggle = (entry, ...children) => {
    entry.button = element("button", { type: "button", "aria-pressed": true }, ...children);
    entry.button.addEventListener("click", () => {
      setOff(entry, !entry.off);
      changed();
    });
    return entry.button;
  };
  for (const group of grouped ? figure.groups : []) {
    byId("groups").append(toggle(group, groupSwatch(group), nameOf(group.name)));
    group.button.addEventListener("dblclick", () => {
      const wasAlone = figure.groups.every((other) => other === group || other.off);
      figure.groups.forEach((other) => setOff(other, other !== group && !wasAlone));
      changed();
    });
  }
  const labelled = (entry) => entry.label !== "";
  byId("keys").append(
    ...figure.keys.filter(labelled).map((key) => toggle(key, keySwatch(key), nameOf(key.label))),
    ...figure.guides
      .filter((guide) => guide.direction === "DIAGONAL" && labelled(guide))
      .map(({ label }) =>
        element("span", {}, keySwatch({ shape: "curve", look: figure.guideLook }), nameOf(label)),
      ),
  );
}

/** Makes a row for each group that is on. */
function showRiskRows() {
  const header = (attributes, ...children) =>
    element("span", { role: "rowheader", ...attributes }, ...children);
  const heading = () => header({ class: "heading" }, "At risk");
  const rows = figure.groups
    .filter((group) => group.atRisk && !group.off)
    .map((group) => {
      group.row = element(
        "div",
        { role: "row" },
        grouped ? header({}, groupSwatch(group), nameOf(group.name)) : heading(),
      );
      return group.row;
    });
  const above = grouped && rows.length > 0 ? [element("div", { role: "row" }, heading())] : [];
  byId("at-risk").replaceChildren(...above, ...rows);
}

function riskNamesWidth() {
  return Math.max(0, ...Array.from(byId("at-risk").children, (row) => row.firstChild.offsetWidth));
}

function showRiskCounts(ticks, scale) {
  for (const group of figure.groups.filter(({ row }) => row)) {
    const cell = (tick) =>
      element(
        "span",
        { role: "cell", style: `left:${scale.x(tick)}px` },
        atRisk(group.atRisk, tick),
      );
    group.row.replaceChildren(group.row.firstChild, ...ticks.values.map(cell));
  }
}

/** Vertical lines are named above the plot, clear of the curves; a name gives way to the last. */
function showGuideLabels(scale) {
  const { left, right, top } = scale;
  const place = (direction, { min, max }, position) =>
    figure.guides
      .filter(
        (guide) =>
          guide.direction === direction &&
          guide.label &&
          min <= guide.position &&
          guide.position <= max,
      )
      .sort((a, b) => a.position - b.position)
      .forEach((guide) => {
        const label = byId("guides").appendChild(element("div", {}, guide.label));
        const [x, y] = position(guide.position, label.offsetWidth);
        label.style.cssText = `left:${x}px;top:${y - label.offsetHeight - 2}px`;
      });
  byId("guides").replaceChildren();
  let free = left;
  place("VERTICAL", scale.xRange, (x, width) => {
    const start = Math.max(free, Math.min(scale.x(x) - width / 2, right - width));
    free = start + width + 8;
    return [start, top];
  });
  place("HORIZONTAL", scale.yRange, (y, width) => [right - width - 3, scale.y(y)]);
}

function placeAxisLabels({ left, right, top, bottom }, tickWidth) {
  byId("x-label").style.cssText = `margin-left:${left}px;width:${right - left}px`;
  byId("y-label").style.cssText =
    `left:${left - tickWidth - 34}px;top:${top}px;height:${bottom - top}px`;
}
