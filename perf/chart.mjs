// Draws each workload's speed-ups as bars on a log scale, to the right of 1× where truelinq wins.
import { rounded, speedUp } from "./ratios.mjs";

const WIDTH = 960;
const TOP = 64;
const ROW_HEIGHT = 30;
const AXIS = 570;
const PIXELS_A_DOUBLING = 56;
const SERIES = [
  { against: "native", label: "array methods", colour: "#2563eb" },
  { against: "peer", label: "the fastest other library", colour: "#d97706" },
];

const xOf = (ratio) => AXIS + Math.max(-2, Math.log2(ratio)) * PIXELS_A_DOUBLING;
const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x, y, content, attributes = "") =>
  `<text x="${x.toFixed(0)}" y="${y}" ${attributes}>${escape(content)}</text>`;

function bars({ title, data, size, times }, row) {
  const top = TOP + row * ROW_HEIGHT;
  const drawn = SERIES.flatMap(({ against, colour }, index) => {
    const ratio = speedUp(times, against);
    if (Number.isNaN(ratio)) return [];
    const [left, right] = [AXIS, xOf(ratio)].sort((a, b) => a - b);
    const y = top + 3 + index * 12;
    return [
      `<rect x="${left.toFixed(0)}" y="${y}" width="${Math.max(1, right - left).toFixed(0)}" height="11" fill="${colour}"/>`,
      text(right + 4, y + 10, `${rounded(ratio)}×`, 'font-size="11"'),
    ];
  });
  const label = `${title}, ${size.toLocaleString("en")} ${data ?? "rows"}`;
  return [text(AXIS - 2 * PIXELS_A_DOUBLING - 12, top + 19, label, 'text-anchor="end"'), ...drawn];
}

const hasBar = ({ times }) => SERIES.some(({ against }) => speedUp(times, against) > 0);

export function chart(candidates) {
  const results = candidates.filter(hasBar);
  const bottom = TOP + results.length * ROW_HEIGHT;
  const grid = [0.25, 0.5, 1, 2, 4, 8, 16, 32].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? "#444" : "#e5e5e5"}"/>`,
    text(xOf(ratio), TOP - 6, `${ratio}×`, 'text-anchor="middle" font-size="11"'),
  ]);
  const legend = SERIES.flatMap(({ label, colour }, index) => [
    `<rect x="${AXIS + index * 130}" y="14" width="11" height="11" fill="${colour}"/>`,
    text(AXIS + index * 130 + 16, 24, label),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      AXIS - 12,
      24,
      "truelinq is this many times as fast as",
      'text-anchor="end" font-weight="bold"',
    ),
    ...legend,
    ...grid,
    ...results.flatMap(bars),
    "</svg>\n",
  ].join("\n");
}
