// A dot for each library in each scenario, on a logarithmic scale with Headwater at 1.
import { LIBRARIES } from "./rows.mjs";

const COLOURS = {
  map: "#8a8f98",
  jotai: "#009e73",
  signals: "#673ab8",
  tanstack: "#d55e00",
  swr: "#56b4e9",
  "rtk-query": "#cc79a7",
  "data-provider": "#e69f00",
};
const [LEGEND, LEFT, RIGHT, TOP, STEP] = [260, 350, 910, 78, 30];
const [LEAST, MOST] = [0.01, 1000];

function xOf(ratio) {
  const clamped = Math.min(MOST, Math.max(LEAST, ratio));
  return Math.round(LEFT + ((RIGHT - LEFT) * Math.log(clamped / LEAST)) / Math.log(MOST / LEAST));
}

const text = (x, y, anchor, words) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const dot = (x, y, name) =>
  `<circle cx="${x}" cy="${y}" r="5.5" fill="${COLOURS[name]}" stroke="#fff"/>`;
const line = (x1, y1, x2, y2, style) => `<path d="M${x1} ${y1}L${x2} ${y2}" ${style}/>`;

export function chartOf(rows) {
  const bottom = TOP + STEP * rows.length;
  const legend = Object.keys(COLOURS).flatMap((name, at) => [
    dot(LEGEND + at * 92, 22, name),
    text(LEGEND + at * 92 + 10, 26, "start", LIBRARIES[name]),
  ]);
  const grid = [0.01, 0.1, 1, 10, 100, 1000].flatMap((ratio) => [
    line(
      xOf(ratio),
      TOP - 14,
      xOf(ratio),
      bottom - 14,
      `stroke="${ratio === 1 ? "#0b5cad" : "#e3e6ea"}"`,
    ),
    text(
      xOf(ratio),
      bottom + 4,
      "middle",
      { 1: "Headwater", 0.01: "≤ 0.01×", 1000: "≥ 1000×" }[ratio] ?? `${ratio}×`,
    ),
  ]);
  const marks = rows.flatMap(({ title, ratios: { headwater, ...peers } }, at) => {
    const y = TOP + STEP * at;
    // Each library has its own height within the row, so that equal figures don't hide each other.
    const lane = (name) => y + 2 * (Object.keys(COLOURS).indexOf(name) - 2.5);
    return [
      text(LEFT - 16, y + 4, "end", title),
      line(LEFT, y, RIGHT, y, 'stroke="#f0f2f4"'),
      ...Object.entries(peers).map(([name, ratio]) => dot(xOf(ratio), lane(name), name)),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 ${bottom + 20}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2933">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend,
    text(xOf(1) - 8, 54, "end", "← costs less than Headwater"),
    text(xOf(1) + 8, 54, "start", "costs more →"),
    ...grid,
    ...marks,
    "</svg>\n",
  ].join("\n");
}
